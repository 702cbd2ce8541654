#include "views/widgets/widgets.h"

#include "views/widgets/icons.h"

#include <QApplication>
#include <QMenu>
#include <QScreen>

namespace nacre {
namespace {

/// Ends the editing of a cell or row, if the widget is its editor or a part of that.
void commitItemEditor(QWidget* widget)
{
    for (; widget->parentWidget() && !widget->isWindow(); widget = widget->parentWidget()) {
        auto* view = qobject_cast<QAbstractItemView*>(widget->parentWidget()->parentWidget());
        if (view && view->viewport() == widget->parentWidget()) {
            QAbstractItemDelegate* delegate = view->itemDelegateForIndex(view->currentIndex());
            emit delegate->commitData(widget);
            emit delegate->closeEditor(widget);
            return;
        }
    }
}

template <typename Layout>
Layout* layoutOf(std::initializer_list<QWidget*> widgets, QWidget* parent)
{
    auto* layout = new Layout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets) {
        if (widget)
            layout->addWidget(widget);
        else
            layout->addStretch(1);
    }
    return layout;
}

} // namespace

QToolButton* iconButton(const QString& icon, const QString& name, std::function<void()> onClick)
{
    auto* button = new QToolButton;
    button->setAutoRaise(true);
    button->setIcon(iconNamed(icon));
    button->setToolTip(name);
    button->setAccessibleName(name);
    QObject::connect(button, &QToolButton::clicked, button, [onClick = std::move(onClick)] {
        finishTyping();
        onClick();
    });
    return button;
}

QToolButton* textButton(const QString& icon, const QString& text, std::function<void()> onClick)
{
    QToolButton* button = iconButton(icon, {}, std::move(onClick));
    button->setText(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets, QWidget* parent)
{
    return layoutOf<QHBoxLayout>(widgets, parent);
}

QVBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, QWidget* parent)
{
    return layoutOf<QVBoxLayout>(widgets, parent);
}

QTreeView* flatView(const QString& accessibleName, QAbstractItemModel* model)
{
    auto* view = new QTreeView;
    view->setAccessibleName(accessibleName);
    view->setFrameShape(QFrame::NoFrame);
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->setAllColumnsShowFocus(true);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setModel(model);
    return view;
}

QMenu* passingMenu(QWidget* parent)
{
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

void resizeInText(QWidget& window, int characters, std::optional<int> lines)
{
    constexpr QSize roomForFrame(16, 48);
    const QSize room = window.screen()->availableSize() - roomForFrame;
    const QFontMetrics font = window.fontMetrics();
    const int width = std::min(font.averageCharWidth() * characters, room.width());
    const int height = lines ? font.height() * *lines : window.heightForWidth(width);
    window.resize(width, std::min(height, room.height()));
}

void retire(QWidget* widget)
{
    if (!widget)
        return;
    widget->hide();
    widget->deleteLater();
}

QEvent::Type finishTypingEvent()
{
    static const auto type = static_cast<QEvent::Type>(QEvent::registerEventType());
    return type;
}

void finishTyping()
{
    QEvent event(finishTypingEvent());
    if (QWidget* focused = QApplication::focusWidget())
        QApplication::sendEvent(focused, &event);
    if (QWidget* focused = QApplication::focusWidget())
        commitItemEditor(focused);
}

} // namespace nacre
