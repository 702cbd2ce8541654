#include "views/dictionaries/dictionary_manager.h"

#include "model/base/tr.h"
#include "model/dictionaries/store.h"
#include "views/editors/shared_dictionaries.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/job.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace nacre {
namespace {

class DictionaryManager : public QDialog
{
public:
    DictionaryManager(QWidget& window, QWidget* parent) : QDialog(parent), m_window(window)
    {
        setWindowTitle(Tr::tr("Dictionaries"));
        m_list->setAccessibleName(windowTitle());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        const auto addButton = [&](const QString& text, const std::function<void()>& run) {
            QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
            connect(button, &QPushButton::clicked, this, run);
            return button;
        };
        addButton(Tr::tr("Add Files…"), [this] {
            add(askForFiles(this, windowTitle(),
                            Tr::tr("Dictionaries") + " (*.zip *.xml *.csv *.xls)"));
        });
        addButton(Tr::tr("Add a Folder…"), [this] {
            if (const QString folder = askForFolder(this, windowTitle()); !folder.isEmpty())
                add({folder});
        });
        m_remove = addButton(Tr::tr("Remove"), [this] { removeCurrent(); });
        auto* content = new QWidget;
        columnOf({m_list, m_failures}, content);
        layOutDialog(*this,
                     Tr::tr("Add ECLASS (XML or CSV) or exports of IEC CDD (.xls), as the zip or "
                            "folder in which they came. Files that you add together become one "
                            "dictionary, so choose all languages at once."),
                     content, buttons);
        resizeInText(*this, 90, 18);
        showStored();
    }

private:
    void showStored()
    {
        QList<Failure> failures;
        m_list->clear();
        for (const dictionaries::Dictionary& each : m_store.dictionaries(&failures))
            (new QListWidgetItem(each.summary().description(), m_list))
                ->setData(Qt::UserRole, each.summary().name);
        m_list->setCurrentRow(0);
        m_remove->setEnabled(m_list->count() > 0);
        QStringList messages;
        for (const Failure& failure : std::as_const(failures))
            messages.append(failure.message());
        m_failures->setText(messages.join('\n'));
        m_failures->setHidden(messages.isEmpty());
    }

    /// Windows neither replaces nor deletes a file that is mapped.
    void releaseIndexes() { SharedDictionaries::of(m_window).setLibrary({}); }

    void add(const QStringList& paths)
    {
        if (paths.isEmpty())
            return;
        releaseIndexes();
        const auto added =
            runJob(this, Tr::tr("Indexing the dictionary"),
                   [&](const Progress& progress) { return m_store.add(paths, {}, progress); });
        reloadDictionaries(m_window);
        showStored();
        if (!added) {
            showFailure(this, Tr::tr("Nothing was added."), added.failure());
            return;
        }
        QStringList remarks;
        for (const Notice& notice : added->notices)
            remarks.append(notice.message);
        if (!remarks.isEmpty())
            showInformation(this, added->summary.description(), bulletList(remarks));
    }

    void removeCurrent()
    {
        const QString name = m_list->currentIndex().data(Qt::UserRole).toString();
        if (!confirm(this, Tr::tr("Remove the dictionary “%1”?").arg(name),
                     Tr::tr("Its own files and your documents stay as they are."),
                     Tr::tr("Remove")))
            return;
        releaseIndexes();
        if (const Result<> removed = m_store.remove(name); !removed)
            showFailure(this, Tr::tr("The dictionary cannot be removed."), removed.failure());
        reloadDictionaries(m_window);
        showStored();
    }

    QWidget& m_window;
    dictionaries::Store m_store;
    QListWidget* m_list = new QListWidget;
    QLabel* m_failures = plainLabel();
    QPushButton* m_remove = nullptr;
};

} // namespace

void reloadDictionaries(QWidget& window)
{
    SharedDictionaries::of(window).setLibrary(dictionaries::Library(
        dictionaries::Store().dictionaries(), SharedLibrary::of(window).library()));
}

void manageDictionaries(QWidget& window, QWidget* parent)
{
    DictionaryManager(window, parent).exec();
}

} // namespace nacre
