#pragma once

#include "views/widgets/theme.h"

#include <QWidget>

#include <functional>

class QHBoxLayout;
class QLabel;
class QToolButton;
class QVBoxLayout;

namespace nacre {

/// A tinted strip with a message in plain text, and buttons that lead on.
class Banner : public QWidget
{
    Q_OBJECT

public:
    Banner(Tone tone, const QString& text, QWidget* parent = nullptr);

    void setMessage(Tone tone, const QString& text);
    Tone tone() const { return m_tone; }
    QString text() const;
    QToolButton* addButton(const QString& text, std::function<void()> onClick);
    /// For a narrow banner, where a long button would leave the message no room.
    QToolButton* addButtonBelow(const QString& text, std::function<void()> onClick);
    void addCloseButton();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Neutral;
    QLabel* m_icon;
    QLabel* m_text;
    QHBoxLayout* m_layout;
    QVBoxLayout* m_body;
};

} // namespace nacre
