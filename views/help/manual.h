#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace nacre {

/// The pages of docs/, which are compiled into the program.
class Manual : public QWidget
{
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

private:
    void showPage(const QString& name);
    void goToHeading(const QString& anchor);
    void follow(const QUrl& link);

    QListWidget* m_contents;
    QTextBrowser* m_text;
};

} // namespace nacre
