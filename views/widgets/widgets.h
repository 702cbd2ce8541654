#pragma once

#include <QBoxLayout>
#include <QEvent>
#include <QToolButton>
#include <QTreeView>

#include <functional>
#include <optional>

namespace nacre {

/// A flat button with an icon alone; `name` is its tooltip and accessible name.
QToolButton* iconButton(const QString& icon, const QString& name, std::function<void()> onClick);
/// A flat button with an icon and a text.
QToolButton* textButton(const QString& icon, const QString& text, std::function<void()> onClick);

// Layouts without margins. A null widget stands for a stretch.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets, QWidget* parent = nullptr);
QVBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, QWidget* parent = nullptr);

/// A table or list of a panel, without frame or tree lines, in which whole rows are selected.
QTreeView* flatView(const QString& accessibleName, QAbstractItemModel* model);

/// A menu for one popup, which deletes itself when it closes.
QMenu* passingMenu(QWidget* parent);

/// Sizes a window in characters and lines, as far as its screen has room. Without `lines`, it is as
/// high as its content needs.
void resizeInText(QWidget& window, int characters, std::optional<int> lines = {});

/// Hides the widget now and deletes it later, since its own signal may have led here.
void retire(QWidget* widget);

/// Some fields take effect only when left. This makes the focused one take effect now.
void finishTyping();
/// The event that finishTyping() sends to it.
QEvent::Type finishTypingEvent();

} // namespace nacre
