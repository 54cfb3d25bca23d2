#include "core/study/study_runner.h"

#include "core/project/references.h"

namespace mullion {
namespace {

using namespace std::chrono_literals;

/// A superseded preview may run this long in all. Were it cancelled at once, a fast drag would never see one finish.
constexpr auto preview_grace = 150ms;

/// Refinement waits for this pause in the edits, and so leaves the cores to the previews and the window.
constexpr auto pause_before_refining = 120ms;

/// One can always take a preview while the other refines; the sampling itself spreads over all cores.
constexpr int worker_count = 2;

} // namespace

StudyRunner::StudyRunner(std::function<void()> on_progress) : on_progress_(std::move(on_progress)) {
    for (int i = 0; i < worker_count; ++i) {
        workers_.emplace_back([this] { work(); });
    }
}

StudyRunner::~StudyRunner() {
    {
        const std::lock_guard lock(mutex_);
        stopping_ = true;
        for (const auto& [item, slot] : slots_) {
            if (slot.running) {
                slot.running->cancellation.request();
            }
        }
    }
    wake_.notify_all();
    std::ranges::for_each(workers_, &std::thread::join);
}

void StudyRunner::clear() {
    submit(std::make_shared<const Project>());
}

void StudyRunner::submit(std::shared_ptr<const Project> project) {
    std::map<Place, Project> extracts;
    for (const Place& item : items_of(*project)) {
        extracts.emplace(item, extract_for(*project, item));
    }
    {
        const std::lock_guard lock(mutex_);
        project_ = std::move(project);
        std::erase_if(slots_, [&](const auto& entry) {
            const bool gone = !extracts.contains(entry.first);
            if (gone && entry.second.running) {
                entry.second.running->cancellation.request();
            }
            return gone;
        });
        for (auto& [item, extract] : extracts) {
            Slot& slot = slots_[item];
            if (slot.wanted && *slot.wanted->inputs == extract) {
                continue;
            }
            slot.wanted = std::make_shared<Job>(std::make_shared<const Project>(std::move(extract)), item);
            slot.latest.stale = true;
            refine_from_ = Clock::now() + pause_before_refining;
            if (const auto& old = slot.running) {
                old->cancellation.request_from(old->previewed ? old->started : old->started + preview_grace);
            }
        }
    }
    wake_.notify_all();
}

Results StudyRunner::results() const {
    const std::lock_guard lock(mutex_);
    Results results{.project = project_};
    for (const auto& [item, slot] : slots_) {
        results.items.emplace(item, slot.latest);
    }
    return results;
}

std::optional<Place> StudyRunner::next_preview() const {
    for (const auto& [item, slot] : slots_) {
        if (!slot.running && !slot.wanted->previewed) {
            return item;
        }
    }
    return std::nullopt;
}

std::optional<Place> StudyRunner::next_refinement() const {
    std::optional<Place> longest_waiting;
    Clock::time_point since = Clock::time_point::max();
    for (const auto& [item, slot] : slots_) {
        if (slot.running && slot.running->previewed) {
            return std::nullopt;
        }
        if (!slot.running && !slot.wanted->finished && slot.wanted->started < since) {
            longest_waiting = item;
            since = slot.wanted->started;
        }
    }
    return longest_waiting;
}

void StudyRunner::work() {
    std::unique_lock lock(mutex_);
    while (!stopping_) {
        const std::optional<Place> preview = next_preview();
        const std::optional<Place> item = preview ? preview : next_refinement();
        if (!item) {
            wake_.wait(lock);
        } else if (const Clock::time_point due = refine_from_; !preview && Clock::now() < due) {
            wake_.wait_until(lock, due);
        } else {
            run_stage(*item, lock);
        }
    }
}

void StudyRunner::run_stage(const Place& item, std::unique_lock<std::mutex>& lock) {
    const std::shared_ptr<Job> job = slots_.at(item).running = slots_.at(item).wanted;
    job->started = Clock::now();
    lock.unlock();
    std::shared_ptr<const ItemResult> result;
    try {
        result = std::make_shared<const ItemResult>(job->study.advance(job->cancellation));
    } catch (const Cancelled&) {
        result = nullptr;
    }
    lock.lock();

    // The item may have gone, or gone and come back, in the meantime.
    const auto found = slots_.find(item);
    if (found == slots_.end() || found->second.running != job) {
        return;
    }
    Slot& slot = found->second;
    slot.running = nullptr;
    wake_.notify_all();
    if (result) {
        job->previewed = true;
        job->finished = result->is_final();
        if (job->finished) {
            job->study = Study(job->inputs, item); // Frees the samples.
        }
        slot.latest = {std::move(result), slot.wanted != job};
        lock.unlock();
        on_progress_();
        lock.lock();
    }
}

} // namespace mullion
