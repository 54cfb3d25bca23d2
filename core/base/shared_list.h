#pragma once

#include <memory>
#include <vector>

namespace mullion {

/// Numbers that copies share until one of them changes, so that a long table costs nothing in each undo step.
class SharedList {
public:
    using value_type = double;
    using const_iterator = std::vector<double>::const_iterator;

    SharedList() = default;
    SharedList(std::vector<double> values) : values_(std::make_shared<const std::vector<double>>(std::move(values))) {}
    SharedList(std::initializer_list<double> values) : SharedList(std::vector(values)) {}
    // No moves: they would leave a list without its numbers.
    SharedList(const SharedList&) = default;
    SharedList& operator=(const SharedList&) = default;
    ~SharedList() = default;

    const std::vector<double>& get() const { return *values_; }
    const_iterator begin() const { return values_->begin(); }
    const_iterator end() const { return values_->end(); }
    std::size_t size() const { return values_->size(); }
    bool empty() const { return values_->empty(); }
    double front() const { return values_->front(); }
    double back() const { return values_->back(); }
    double operator[](std::size_t index) const { return (*values_)[index]; }

    /// Changes a copy of the numbers, and takes that.
    void change(const auto& edit) {
        std::vector<double> copy = *values_;
        edit(copy);
        *this = std::move(copy);
    }

    bool operator==(const SharedList& other) const { return values_ == other.values_ || *values_ == *other.values_; }

private:
    std::shared_ptr<const std::vector<double>> values_ = std::make_shared<const std::vector<double>>();
};

} // namespace mullion
