#include "tests/views/test_window.h"

#include "views/features.h"
#include "views/pages/page_area.h"
#include "views/tree/tree_panel.h"
#include "views/widgets/preferences.h"
#include "views/window/document_view.h"

#include <QAbstractItemModelTester>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressBar>
#include <QSettings>

namespace nacre::test {

namespace {

void require(bool condition, const QString& what)
{
    if (!condition) {
        qWarning("%s", qPrintable(what));
        throw std::runtime_error(what.toStdString());
    }
}

QWidget* focused()
{
    QWidget* widget = QApplication::focusWidget();
    require(widget != nullptr, "Nothing has the focus.");
    return widget;
}

/// Puts each of Nacre's item models under Qt's tester, as soon as a view shows it.
class ModelWatcher final : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const bool appears = event->type() == QEvent::Show || event->type() == QEvent::Resize;
        const auto* view = appears ? qobject_cast<QAbstractItemView*>(watched) : nullptr;
        QAbstractItemModel* model = view ? view->model() : nullptr;
        if (!model || !QByteArray(typeid(*model).name()).contains("nacre")
            || model->findChild<QAbstractItemModelTester*>())
            return false;
        // Fetching would unfold what the window leaves folded.
        (new QAbstractItemModelTester(model, model))->setUseFetchMore(false);
        return false;
    }
};

} // namespace

TestWindow::TestWindow()
{
    userSettings().clear();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    qApp->installEventFilter(new ModelWatcher(this));
    installFeatures(*this);
    restoreLayout();
    resize(1300, 900);
    show();
    require(QTest::qWaitForWindowActive(this), "The window is not active.");
    connect(&m_watcher, &QTimer::timeout, this, &TestWindow::answerDialog);
    m_watcher.start(5);
}

TestWindow::TestWindow(const Snapshot& snapshot) : TestWindow()
{
    addDocument({snapshot});
}

TestWindow::~TestWindow()
{
    QTest::qVerify(m_answers.isEmpty(), "Each expected dialog has appeared", "", __FILE__,
                   __LINE__);
}

QTreeView& TestWindow::tree() const
{
    return currentView()->tree().view();
}

QWidget& TestWindow::page() const
{
    return currentView()->pages();
}

QModelIndex TestWindow::rowOf(const QString& names) const
{
    return currentView()->tree().model().indexOf(path(names));
}

void TestWindow::select(const QString& names)
{
    activateWindow();
    require(QTest::qWaitForWindowActive(this), "The window is not active.");
    open().reveal(path(names));
}

void TestWindow::addToSelection(const QString& names) const
{
    tree().selectionModel()->select(rowOf(names), QItemSelectionModel::Select);
}

QStringList TestWindow::namesIn(const QString& names) const
{
    const Node container = at(names);
    QStringList found;
    for (const Node& child : container.list(Attr::SubmodelElements) + container.list(Attr::Value)
                                 + container.list(Attr::Statements))
        found.append(child.text(Attr::IdShort));
    return found;
}

void TestWindow::trigger(const QString& id)
{
    QCoreApplication::processEvents();
    QAction* action = commands().find(id);
    require(action && action->isEnabled(), "No enabled command " + id);
    action->trigger();
    if (!QApplication::activePopupWidget() && isVisible()) {
        activateWindow();
        require(QTest::qWaitForWindowActive(this), "The window is not active.");
    }
}

void TestWindow::type(const QString& text)
{
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, focused(), Qt::Key_unknown, character, Qt::NoModifier);
}

void TestWindow::press(const QKeySequence& keys)
{
    QCoreApplication::processEvents();
    QTest::keyClick(focused(), keys[0].key(), keys[0].keyboardModifiers());
    QCoreApplication::processEvents();
}

QWidget* TestWindow::findVisible(const QWidget& parent, const QMetaObject& type,
                                 const QString& name)
{
    QWidget* found = nullptr;
    const auto isThere = [&] {
        for (QWidget* widget : parent.findChildren<QWidget*>()) {
            const auto* button = qobject_cast<QAbstractButton*>(widget);
            const bool isNamed =
                widget->accessibleName() == name || (button && button->text().remove('&') == name);
            if (!found && isNamed && widget->isVisible() && type.cast(widget))
                found = widget;
        }
        return found != nullptr;
    };
    require(QTest::qWaitFor(isThere), QString("No %1 named %2").arg(type.className(), name));
    return found;
}

void TestWindow::fill(const QString& name, const QString& text) const
{
    QLineEdit& line = find(page(), name);
    line.setFocus();
    line.selectAll();
    type(text);
}

void TestWindow::click(const QWidget& parent, const QString& button)
{
    find<QAbstractButton>(parent, button).click();
}

void TestWindow::choose(const QString& entry)
{
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    require(menu != nullptr, "No menu is open.");
    const QList<QAction*> actions = menu->actions();
    const auto found = std::ranges::find_if(
        actions, [&](const QAction* each) { return each->text().remove('&') == entry; });
    require(found != actions.end(), "The menu has no entry " + entry);
    menu->setActiveAction(*found);
    QTest::keyClick(menu, Qt::Key_Return);
}

bool TestWindow::dropOn(QWidget& widget, const QMimeData& data, QPoint position)
{
    QDragEnterEvent enter(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &enter);
    QDragMoveEvent move(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    move.setAccepted(enter.isAccepted());
    QApplication::sendEvent(&widget, &move);
    QDropEvent drop(position, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDragLeaveEvent leave;
    QApplication::sendEvent(&widget, move.isAccepted() ? static_cast<QEvent*>(&drop) : &leave);
    return move.isAccepted();
}

bool TestWindow::dropOnTree(const QMimeData& data, const QModelIndex& row, int edge) const
{
    tree().scrollTo(row);
    const QRect rect = row.isValid() ? tree().visualRect(row) : tree().viewport()->rect();
    const int y = edge < 0 ? rect.top() + 1 : edge > 0 ? rect.bottom() - 1 : rect.center().y();
    return dropOn(*tree().viewport(), data,
                  {rect.center().x(), row.isValid() ? y : rect.bottom() - 2});
}

std::unique_ptr<QMimeData> TestWindow::filesToDrop(const QStringList& paths)
{
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls.append(QUrl::fromLocalFile(path));
    auto data = std::make_unique<QMimeData>();
    data->setUrls(urls);
    return data;
}

void TestWindow::onDialog(const std::function<void(QWidget&)>& answer)
{
    m_answers.append(answer);
}

void TestWindow::onMessage(const QString& button)
{
    onDialog([this, button](QWidget& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        require(box != nullptr, "This is no message box: " + dialog.windowTitle());
        m_lastMessage = box->text();
        click(dialog, button);
    });
}

void TestWindow::onFileDialog(const QString& path)
{
    onDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        require(name != nullptr, "This is no file dialog: " + dialog.windowTitle());
        name->setText(path);
        static_cast<QDialog&>(dialog).accept();
    });
}

void TestWindow::answerDialog()
{
    constexpr auto isAnswered = "isAnswered";
    QWidget* top = QApplication::activePopupWidget();
    auto* dialog = qobject_cast<QDialog*>(top ? top : QApplication::activeModalWidget());
    const bool isProgress = dialog && dialog->findChild<QProgressBar*>()
                            && dialog->findChildren<QAbstractButton*>().size() == 1;
    if (!dialog || isProgress || dialog->property(isAnswered).toBool())
        return;
    dialog->setProperty(isAnswered, true);
    // From a timer of its own, so that an answer can lead to a further dialog.
    QTimer::singleShot(0, dialog, [this, dialog] {
        if (m_cancelsOthers && m_answers.isEmpty()) {
            dialog->reject();
            return;
        }
        try {
            const auto* box = qobject_cast<QMessageBox*>(dialog);
            require(!m_answers.isEmpty(),
                    "Unexpected dialog: " + (box ? box->text() : dialog->windowTitle()));
            m_answers.takeFirst()(*dialog);
        } catch (const std::runtime_error& error) {
            QTest::qFail(error.what(), __FILE__, __LINE__);
            dialog->reject();
        }
    });
}

} // namespace nacre::test
