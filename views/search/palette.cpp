#include "views/search/palette.h"

#include "model/base/tr.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/traversal.h"
#include "model/search/places.h"
#include "model/search/word_search.h"
#include "views/editors/field_row.h"
#include "views/widgets/icons.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"
#include "views/window/main_window.h"

#include <QDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTreeWidget>

namespace nacre {

namespace {

constexpr qsizetype mostPlaces = 60;

struct Places {
    QList<Path> exact; ///< The text is their name, so they go before the commands.
    QList<Path> others;
};

Places findPlaces(const Node& environment, const QString& text)
{
    const WordSearch search(environment, text, QLocale());
    Places places;
    for (const Path& path : search.find(mostPlaces)) {
        const Node& node = environment.at(path);
        const bool isExact = search.matchOf(node) == WordSearch::Match::WholeName
                             && node.type() != Class::ConceptDescription;
        (isExact ? places.exact : places.others).append(path);
    }
    return places;
}

class Palette final : public QDialog
{
public:
    explicit Palette(MainWindow& window) : QDialog(&window, Qt::Popup), m_window(window)
    {
        m_input->setAccessibleName(Tr::tr("Search or command"));
        m_input->setPlaceholderText(Tr::tr("Type a command, a name, a value or an id"));
        m_list->setAccessibleName(Tr::tr("Results"));
        m_list->setColumnCount(3);
        m_list->setUniformRowHeights(true);
        m_list->setHeaderHidden(true);
        m_list->setRootIsDecorated(false);
        m_list->setFocusPolicy(Qt::NoFocus);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
        m_list->header()->setSectionResizeMode(2, QHeaderView::ResizeToContents);
        auto* frame = new QFrame;
        frame->setFrameShape(QFrame::Box);
        frame->setForegroundRole(QPalette::Highlight);
        columnOf({m_input, m_list}, frame)->setContentsMargins(8, 8, 8, 8);
        columnOf({frame}, this);
        resize(std::min(900, window.width()), std::min(400, window.height()));
        move(window.mapToGlobal(QPoint((window.width() - width()) / 2, 60)));
        connect(m_input, &QLineEdit::textChanged, this, &Palette::search);
        connect(m_input, &QLineEdit::returnPressed, this, &QDialog::accept);
        connect(m_list, &QTreeWidget::itemClicked, this, &QDialog::accept);
        search({});
        m_input->setFocus();
    }

    std::function<void()> choice() const { return m_choices.value(m_list->currentIndex().row()); }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (!QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown}.contains(
                event->key())) {
            QDialog::keyPressEvent(event);
            return;
        }
        QKeyEvent copy(QEvent::KeyPress, event->key(), Qt::NoModifier);
        // Not through sendEvent(), which would hand an unused key back to this dialog.
        static_cast<QObject*>(m_list)->event(&copy);
    }

private:
    void offer(const QIcon& icon, const QString& name, const QString& detail,
               const QKeySequence& keys, std::function<void()> run)
    {
        auto* item = new QTreeWidgetItem(
            m_list, {oneLine(name), oneLine(detail), keys.toString(QKeySequence::NativeText)});
        item->setIcon(0, icon.isNull() ? iconNamed("blank") : icon);
        for (const int column : {1, 2})
            item->setForeground(column, palette().placeholderText());
        m_choices.append(std::move(run));
    }

    void offerCommands(const QString& text)
    {
        const QStringList words = text.split(' ');
        for (QAction* action : m_window.commands().all()) {
            const auto* menu = qobject_cast<QMenu*>(action->associatedObjects().value(0));
            const QString name = QString(action->text()).remove('&');
            const QString place = menu ? menu->menuAction()->iconText() : QString();
            const QString own =
                action->data().isValid() ? action->data().toString().remove('&') : name;
            const auto isIn = [all = place + ' ' + own](const QString& word) {
                return all.contains(word, Qt::CaseInsensitive);
            };
            if (action->isEnabled() && std::ranges::all_of(words, isIn))
                offer(action->icon(), name, place, action->shortcut(),
                      [action] { action->trigger(); });
        }
    }

    void offerPlaces(const QList<Path>& paths)
    {
        for (const Path& path : paths) {
            OpenDocument& open = *m_window.current();
            const Node& node = open.at(path);
            const QString shells = shellTitlesOf(open.environment(), path).join(", ");
            const QString place =
                node.is(Class::Identifiable)
                    ? labelOf(node.type())
                    : breadcrumbsOf(open.environment(), containerOf(path), open.display());
            // Of a file's path, the end says most.
            const QString value = node.is(Class::File) ? node.text(Attr::Value).section('/', -1)
                                                       : valueText(node, open.display());
            const QString label = formLabelOf(open, path);
            offer(iconOf(node.type()), value.isEmpty() ? label : label + ": " + value,
                  shells.isEmpty() ? place : place + " · " + shells, {},
                  [&open, path] { open.reveal(path); });
        }
    }

    void search(const QString& typed)
    {
        const QString text = typed.simplified();
        m_list->clear();
        m_choices.clear();
        const Places places = m_window.current() && !text.isEmpty()
                                  ? findPlaces(m_window.current()->environment(), text)
                                  : Places();
        offerPlaces(places.exact);
        offerCommands(text);
        offerPlaces(places.others);
        if (m_choices.isEmpty())
            new QTreeWidgetItem(m_list, {Tr::tr("Nothing found")});
        else
            m_list->setCurrentItem(m_list->topLevelItem(0));
    }

    MainWindow& m_window;
    QLineEdit* m_input = new QLineEdit;
    QTreeWidget* m_list = new QTreeWidget;
    QList<std::function<void()>> m_choices;
};

} // namespace

void showPalette(MainWindow& window)
{
    Palette palette(window);
    if (palette.exec() == QDialog::Accepted && palette.choice())
        palette.choice()();
}

} // namespace nacre
