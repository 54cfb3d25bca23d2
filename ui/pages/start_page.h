#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace mullion::ui {

/// Ways to begin: a first item, an example or a lesson. It also stands in for the overview of an empty project.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    explicit StartPage(Document& document);

signals:
    void example_chosen(const QString& name);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Document& document_;
};

} // namespace mullion::ui
