#include "ui/style/theme.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    // The tests need no display, and never touch the user's settings.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QTemporaryDir settings;
    // A test's child process shares its parent's folder.
    if (!qEnvironmentVariableIsSet("MULLION_TEST_CHILD")) {
        qputenv("XDG_DATA_HOME", settings.path().toUtf8());
    }
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Mullion tests");
    mullion::ui::apply_theme(mullion::ui::Theme::light());
    return RUN_ALL_TESTS();
}
