#include "views/product/contact_cards.h"

#include "model/base/tr.h"
#include "model/editing/naming.h"
#include "model/product/contacts.h"
#include "views/extension/file_jobs.h"
#include "views/product/fact_grid.h"
#include "views/product/product_page.h"
#include "views/widgets/dialogs.h"
#include "views/widgets/plain_text.h"
#include "views/widgets/widgets.h"

#include <QCheckBox>

namespace nacre {
namespace {

void exportContacts(OpenDocument& open, const QList<product::Contact>& contacts)
{
    const QString name =
        contacts.size() == 1 ? toIdShort(contacts.first().title()) : Tr::tr("Contacts");
    const QByteArray cards = product::toVCards(contacts);
    const QString path = askForTarget(open.widget(), Tr::tr("Export as vCard"), name + ".vcf",
                                      {Tr::tr("vCard (*.vcf)")});
    if (!path.isEmpty())
        exportBytes(open, path, cards);
}

class ContactCard : public Card
{
public:
    explicit ContactCard(OpenDocument& open)
        : m_facts(new FactGrid(open)),
          m_export(iconButton("export", Tr::tr("Export as vCard"),
                              [this, &open] { exportContacts(open, {m_contact}); }))
    {
        makeHeading(m_title, 1.2);
        m_title->setMinimumWidth(1);
        m_title->setIndent(3);
        m_role->setIndent(3);
        QVBoxLayout* layout = columnOf({m_role, m_facts, nullptr}, this);
        QToolButton* details = iconButton("go", Tr::tr("All details"), [this, &open] {
            open.reveal(Path(m_contact.element.path));
        });
        QHBoxLayout* heading = rowOf({m_title, details, m_export});
        heading->setAlignment(details, Qt::AlignTop);
        heading->setAlignment(m_export, Qt::AlignTop);
        layout->insertLayout(0, heading);
        layout->setContentsMargins(14, 12, 12, 12);
    }

    void setContact(const product::Contact& contact, bool showsAll)
    {
        m_contact = contact;
        const QString role = contact.text("role");
        m_title->setText(oneLine(contact.title()));
        m_role->setText(oneLine(role));
        m_role->setHidden(role.isEmpty() || role == contact.title());
        m_export->setEnabled(!contact.isEmpty());
        product::Sheet rows;
        for (const product::ContactDetail& detail : contact.details) {
            // The role is in the heading, in words where the file has a code.
            if (showsAll || contact.isEmpty()
                || (!detail.text.isEmpty() && !detail.term->key.endsWith(u"/role")))
                rows.append({detail.element, detail.label()});
        }
        m_facts->setRows(rows);
    }

private:
    FactGrid* m_facts;
    QToolButton* m_export;
    QLabel* m_title = plainLabel();
    QLabel* m_role = quietLabel();
    product::Contact m_contact;
};

class ContactCards : public QWidget
{
public:
    ContactCards(OpenDocument& open, const Path& submodel)
        : m_open(open), m_export(textButton("export", Tr::tr("Export All as vCard…"), [this] {
              exportContacts(m_open, m_contacts);
          }))
    {
        QVBoxLayout* layout = columnOf({m_hint}, this);
        layout->insertLayout(0, rowOf({m_export, nullptr, m_showsAll}));
        layout->insertLayout(1, m_grid);
        m_grid->setSpacing(10);
        connect(m_showsAll, &QCheckBox::toggled, this, [this] { showContacts(); });
        followProduct(
            this, open, submodel,
            [submodel](const product::Source& source) {
                return product::contactsOf(source, source.at(submodel));
            },
            [this](const QList<product::Contact>& contacts) {
                m_contacts = contacts;
                showContacts();
            });
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { placeCards(); }

private:
    void showContacts()
    {
        constexpr qsizetype mostCards = 40;
        const qsizetype count = std::min(m_contacts.size(), mostCards);
        while (m_cards.size() > count) {
            m_grid->removeWidget(m_cards.last());
            m_open.dismiss(m_cards.takeLast());
        }
        while (m_cards.size() < count)
            m_cards.append(new ContactCard(m_open));
        placeCards();
        for (qsizetype index = 0; index < count; ++index)
            m_cards[index]->setContact(m_contacts.at(index), m_showsAll->isChecked());
        m_export->setEnabled(
            !std::ranges::all_of(std::as_const(m_contacts), &product::Contact::isEmpty));
        m_hint->setHidden(count > 0 && count == m_contacts.size());
        m_hint->setText(count == 0 ? Tr::tr("There are no contacts yet.")
                                   : Tr::tr("These are the first %L1 of %L2 contacts. The tree and "
                                            "the export have them all.")
                                         .arg(count)
                                         .arg(m_contacts.size()));
    }

    void placeCards()
    {
        const int columns =
            m_cards.size() > 1 && width() > fontMetrics().averageCharWidth() * 110 ? 2 : 1;
        if (std::exchange(m_columns, columns) == columns && m_grid->count() == m_cards.size())
            return;
        m_grid->setColumnStretch(0, 1);
        m_grid->setColumnStretch(1, columns - 1);
        for (int index = 0; index < m_cards.size(); ++index) {
            m_grid->removeWidget(m_cards[index]);
            m_grid->addWidget(m_cards[index], index / columns, index % columns);
        }
    }

    OpenDocument& m_open;
    QToolButton* m_export;
    QCheckBox* m_showsAll = new QCheckBox(Tr::tr("Show all fields"));
    QLabel* m_hint = quietLabel();
    QGridLayout* m_grid = new QGridLayout;
    int m_columns = 0;
    QList<ContactCard*> m_cards;
    QList<product::Contact> m_contacts;
};

} // namespace

QWidget* makeContactCards(OpenDocument& open, const Path& submodel)
{
    return new ContactCards(open, submodel);
}

} // namespace nacre
