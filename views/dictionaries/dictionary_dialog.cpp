#include "views/dictionaries/dictionary_dialog.h"

#include "model/base/tr.h"
#include "model/dictionaries/picking.h"
#include "model/editing/actions/placement.h"
#include "model/metamodel/labels.h"
#include "views/dictionaries/dictionary_manager.h"
#include "views/editors/shared_dictionaries.h"
#include "views/extension/open_document.h"
#include "views/extension/product_source.h"
#include "views/templates/shared_library.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace nacre {
namespace {

using dictionaries::Entry;

constexpr qsizetype mostShownHits = 200;

class DictionaryDialog : public QDialog
{
public:
    explicit DictionaryDialog(OpenDocument& open)
        : QDialog(open.widget()),
          m_open(open),
          m_shell(product::Product::around(sourceOf(open), open.current().path).shell.path)
    {
        if (m_shell.isEmpty()
            && open.environment().list(Attr::AssetAdministrationShells).size() == 1)
            m_shell = {{Attr::AssetAdministrationShells, 0}};
        setWindowTitle(Tr::tr("Insert from a Dictionary"));
        m_words->setAccessibleName(Tr::tr("Words, an IRDI or the code of a class"));
        m_words->setPlaceholderText(m_words->accessibleName());
        m_words->installEventFilter(this);
        m_hits->setAccessibleName(Tr::tr("Hits"));
        m_hits->setHeaderLabels(
            {Tr::tr("Name"), Tr::tr("Unit"), Tr::tr("Id"), Tr::tr("Dictionary")});
        m_hits->setRootIsDecorated(false);
        m_hits->header()->setStretchLastSection(false);
        m_hits->header()->setSectionResizeMode(QHeaderView::Interactive);
        m_hits->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_hits->setColumnWidth(2, fontMetrics().averageCharWidth() * 28);
        m_details->setAccessibleName(Tr::tr("Definition"));
        m_details->setReadOnly(true);
        m_details->setTabChangesFocus(true);
        m_properties->setAccessibleName(Tr::tr("Properties of the class"));

        QDialogButtonBox* buttons = dialogButtons(this, Tr::tr("Insert"));
        m_insert = buttons->button(QDialogButtonBox::Ok);
        QPushButton* manage =
            buttons->addButton(Tr::tr("Dictionaries…"), QDialogButtonBox::ResetRole);
        manage->setAutoDefault(false);
        auto* content = new QWidget;
        QVBoxLayout* column = columnOf({m_words, m_hits}, content);
        QHBoxLayout* preview = rowOf({m_details});
        preview->addLayout(columnOf({m_all, m_properties}));
        column->addLayout(preview);
        column->addWidget(m_givesMeaning);
        column->addWidget(m_effect);
        layOutDialog(*this,
                     Tr::tr("A property brings its meaning, unit, type and value list. A "
                            "class brings a technical data submodel."),
                     content, buttons);
        resizeInText(*this, 120, 36);

        connect(manage, &QPushButton::clicked, this, [this] {
            manageDictionaries(*m_open.widget()->window(), this);
            search();
        });
        connect(m_words, &QLineEdit::textChanged, this, [this] { search(); });
        connect(m_hits, &QTreeWidget::currentItemChanged, this, [this] { showHit(); });
        connect(m_hits, &QTreeWidget::itemDoubleClicked, m_insert, &QPushButton::click);
        connect(m_givesMeaning, &QCheckBox::toggled, this, [this] { showEffect(); });
        connect(m_all, &QCheckBox::clicked, this, [this](bool isOn) {
            for (int row = 0; row < m_properties->count(); ++row)
                m_properties->item(row)->setCheckState(isOn ? Qt::Checked : Qt::Unchecked);
        });
        search();
        m_words->setFocus();
    }

    void accept() override
    {
        const Entry hit = currentHit();
        const authoring::Author author = authorFor(m_open);
        Transaction change(m_open.document().snapshot());
        if (hit.isClass) {
            dictionaries::addClass(change, m_shell, hit, tickedProperties(), library(), author);
        } else if (m_givesMeaning->isChecked()) {
            dictionaries::giveMeaning(change, m_open.current().path, hit);
        } else if (const Result<Path> added =
                       dictionaries::addProperty(change, container(), hit, {}, library(), author);
                   !added) {
            showFailure(this, Tr::tr("Nothing was added."), added.failure());
            return;
        }
        m_open.document().commit(windowTitle(), change);
        QDialog::accept();
    }

protected:
    /// The arrow keys choose a hit while the cursor stays in the words.
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const int key =
            event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (watched == m_words && (key == Qt::Key_Down || key == Qt::Key_Up))
            return QCoreApplication::sendEvent(m_hits, event);
        return QDialog::eventFilter(watched, event);
    }

private:
    const dictionaries::Library& library() const
    {
        return SharedDictionaries::of(m_open).library();
    }
    Entry currentHit() const { return m_found.value(m_hits->currentIndex().row()); }

    /// The selected submodel or collection, or else the product's technical data. Empty if none.
    Path container() const
    {
        for (Path path = m_open.current().path; !path.isEmpty(); path.removeLast()) {
            if (const Node& node = m_open.at(path);
                node.is(Class::Submodel) || node.is(Class::SubmodelElementCollection))
                return path;
        }
        return m_shell.isEmpty() ? Path()
                                 : product::Product::of(sourceOf(m_open), m_shell)
                                       .submodelsOf(product::Kind::TechnicalData)
                                       .value(0)
                                       .path;
    }

    QList<Entry> tickedProperties() const
    {
        QList<Entry> ticked;
        for (int row = 0; row < m_properties->count(); ++row) {
            if (m_properties->item(row)->checkState() == Qt::Checked)
                ticked.append(m_offered[row]);
        }
        return ticked;
    }

    void search()
    {
        m_hits->clear();
        m_found = library().search(m_words->text(), dictionaries::Sought::Both, mostShownHits);
        for (const Entry& hit : std::as_const(m_found)) {
            const QString name =
                oneLine(dictionaries::bestText(hit.names, m_open.display().language));
            new QTreeWidgetItem(m_hits,
                                {hit.isClass ? Tr::tr("Class %1: %2").arg(hit.code, name) : name,
                                 hit.unit, hit.id, hit.dictionary});
        }
        m_hits->setCurrentItem(m_hits->topLevelItem(0));
        if (m_found.isEmpty())
            showHit();
    }

    void showHit()
    {
        const Entry hit = currentHit();
        const QString& language = m_open.display().language;
        m_details->setPlainText(hit.id.isEmpty() ? QString() : hit.details(language).join('\n'));
        m_offered = dictionaries::propertiesOf(hit, library());
        m_properties->clear();
        for (const Entry& each : std::as_const(m_offered))
            (new QListWidgetItem(oneLine(each.label(language)), m_properties))
                ->setCheckState(each.isDeprecated ? Qt::Unchecked : Qt::Checked);
        m_all->setChecked(true);
        m_all->setVisible(hit.isClass);
        m_properties->setVisible(hit.isClass);
        m_givesMeaning->setVisible(!hit.isClass
                                   && m_open.at(m_open.current().path).is(Class::SubmodelElement));
        showEffect();
    }

    void showEffect()
    {
        const Entry hit = currentHit();
        const bool changesElement = !hit.isClass && m_givesMeaning->isChecked();
        const Path place = hit.isClass      ? m_shell
                           : changesElement ? m_open.current().path
                                            : container();
        const QString title = oneLine(titleAt(m_open.environment(), place));
        m_insert->setEnabled(!hit.id.isEmpty() && !place.isEmpty());
        if (hit.id.isEmpty())
            m_effect->setText(
                library().all().size() > 1
                    ? (m_words->text().isEmpty() ? QString() : Tr::tr("Nothing has these words."))
                    : Tr::tr("Only the concepts of the templates are known so far. Add "
                             "your ECLASS or IEC CDD files under Dictionaries."));
        else if (place.isEmpty())
            m_effect->setText(hit.isClass ? Tr::tr("Select the shell that is to get it first.")
                                          : Tr::tr("Select the submodel that is to get it first."));
        else if (hit.isClass)
            m_effect->setText(
                Tr::tr("“%1” gets a new technical data submodel with the ticked properties.")
                    .arg(title));
        else
            m_effect->setText((changesElement
                                   ? Tr::tr("“%1” gets this meaning. Its value is not converted.")
                                   : Tr::tr("It is added to “%1”."))
                                  .arg(title));
    }

    OpenDocument& m_open;
    Path m_shell;
    QList<Entry> m_found;
    QList<Entry> m_offered;
    QLineEdit* m_words = new QLineEdit;
    QTreeWidget* m_hits = new QTreeWidget;
    QPlainTextEdit* m_details = new QPlainTextEdit;
    QCheckBox* m_all = new QCheckBox(Tr::tr("All properties"));
    QListWidget* m_properties = new QListWidget;
    QCheckBox* m_givesMeaning =
        new QCheckBox(Tr::tr("Give the selected element this meaning, and add none"));
    QLabel* m_effect = plainLabel();
    QAbstractButton* m_insert = nullptr;
};

} // namespace

void insertFromDictionary(OpenDocument& open)
{
    DictionaryDialog(open).exec();
}

} // namespace nacre
