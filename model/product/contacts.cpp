#include "model/product/contacts.h"

#include "model/base/tr.h"
#include "model/product/joining.h"

#include <QRegularExpression>

namespace nacre::product {
namespace {

const QList<const Term*>& contactDetailTerms()
{
    static const QList<const Term*> terms = Term::under("contact-detail/");
    return terms;
}

const Term* detailTermOf(const Element& element)
{
    return element.isContainer() ? nullptr : bestTermFor(element.node, contactDetailTerms());
}

void collectDetails(const Source& source, const Element& group, QList<ContactDetail>& details)
{
    const Term* lineType = codedValueOf(find(group, "contact/line-type").node);
    for (const Element& child : group.children()) {
        const Term* term = detailTermOf(child);
        if (!term) {
            collectDetails(source, child, details);
            continue;
        }
        details.append({term, child, source.textOf(child),
                        term->key.endsWith(u"/hours") ? nullptr : lineType});
    }
}

/// Templates disagree on which level is one contact, so its details tell.
bool isOneContact(const Element& group)
{
    static const QRegularExpression channel(R"(\A(?:phone|fax|email|ipcommunication))");
    if (group.children().isEmpty())
        return group.node.is(Class::SubmodelElementCollection)
               && Term::named("address").matches(group.node);
    return std::ranges::any_of(group.children(), [](const Element& child) {
        return detailTermOf(child) || plainName(child.node.text(Attr::IdShort)).contains(channel);
    });
}

QString personOf(const Contact& contact)
{
    const QString name = joinedFilled(
        {contact.text("first-name"), contact.text("middle-names"), contact.text("last-name")}, " ");
    return name.isEmpty() ? name : joinedFilled({contact.text("academic-title"), name}, " ");
}

QString withoutControls(QString text)
{
    return text.removeIf([](QChar c) { return c.category() == QChar::Other_Control; });
}

QString escapedForVCard(QString text)
{
    static const QRegularExpression special(R"([\\,;])");
    static const QRegularExpression lineBreak(R"(\R)");
    for (qsizetype at = text.indexOf(special); at >= 0; at = text.indexOf(special, at + 2))
        text.insert(at, '\\');
    return withoutControls(text.replace(lineBreak, "\\n").replace('\t', ' '));
}

/// A line has at most 75 bytes, and no character is cut in two.
QByteArray foldedVCardLine(const QString& line)
{
    constexpr qsizetype longest = 75;
    const QByteArray bytes = line.toUtf8();
    QByteArray folded;
    for (qsizetype from = 0; from < bytes.size();) {
        qsizetype to = std::min(bytes.size(), from + longest - (from > 0 ? 1 : 0));
        while (to < bytes.size() && (bytes[to] & 0xc0) == 0x80)
            --to;
        folded += (from > 0 ? " " : "") + bytes.mid(from, to - from) + "\r\n";
        from = to;
    }
    return folded;
}

/// Empty for a detail that is no way to reach somebody.
QString channelLineOf(const ContactDetail& detail)
{
    const QString kind = detail.term->key.section('/', 1);
    const QString type = detail.lineType ? detail.lineType->labels.value("vcard") : "WORK";
    if (kind == u"phone" || kind == u"fax")
        return "TEL;TYPE=" + type + (kind == u"fax" ? ",FAX:" : ",VOICE:")
               + escapedForVCard(detail.text);
    if (kind == u"email")
        return "EMAIL;TYPE=INTERNET:" + escapedForVCard(detail.text);
    return kind == u"link" ? "URL:" + withoutControls(detail.text.simplified()) : QString();
}

QStringList vCardLinesOf(const Contact& contact)
{
    const auto fields = [&](const QStringList& kinds) {
        QStringList texts;
        for (const QString& kind : kinds)
            texts.append(escapedForVCard(contact.text(kind)));
        return texts.join(';');
    };
    QStringList lines{"BEGIN:VCARD", "VERSION:3.0"};
    const auto add = [&](const QString& name, const QString& value) {
        if (value.count(';') < value.size())
            lines.append(name + ':' + value);
    };
    // In an address book, "Sales" alone would not tell whose.
    const QString company = contact.text("company");
    const bool needsCompany = personOf(contact).isEmpty() && contact.title() != company;
    add("FN", escapedForVCard(
                  joinedFilled({needsCompany ? company : QString(), contact.title()}, " – ")));
    lines.append("N:" + fields({"last-name", "first-name", "middle-names"}) + ';'
                 + escapedForVCard(joinedFilled(
                     {contact.text("salutation"), contact.text("academic-title")}, " "))
                 + ';');
    add("ORG", contact.text("department").isEmpty() ? fields({"company"})
                                                    : fields({"company", "department"}));
    add("ROLE", fields({"role"}));
    const bool hasBox = !contact.text("po-box").isEmpty();
    if (!hasBox || !contact.text("street").isEmpty())
        add("ADR;TYPE=WORK",
            fields({"", "", "street", "city", "region", "postal-code", "country"}));
    if (hasBox)
        add("ADR;TYPE=WORK,POSTAL",
            fields({"po-box", "", "", "city", "region",
                    contact.text("po-box-code").isEmpty() ? "postal-code" : "po-box-code",
                    "country"}));
    for (const ContactDetail& detail : contact.details) {
        if (!detail.text.isEmpty())
            lines.append(channelLineOf(detail));
    }
    add("NOTE", escapedForVCard(joinedFilled({contact.text("hours"), contact.text("note")}, "\n")));
    lines.removeAll(QString());
    return lines << "END:VCARD";
}

} // namespace

QString ContactDetail::label() const
{
    return lineType ? QString("%1 (%2)").arg(term->label(), lineType->label()) : term->label();
}

QString Contact::text(const QString& kind) const
{
    const auto found = std::ranges::find_if(details, [&](const ContactDetail& each) {
        return each.term->key.section('/', 1) == kind && !each.text.isEmpty();
    });
    return found == details.end() ? QString() : found->text;
}

QString Contact::title() const
{
    for (const QString& name :
         {personOf(*this), text("department"), text("role"), text("company")}) {
        if (!name.isEmpty())
            return name;
    }
    return Tr::tr("Contact");
}

bool Contact::isEmpty() const
{
    return std::ranges::all_of(details, &QString::isEmpty, &ContactDetail::text);
}

QList<Contact> contactsOf(const Source& source, const Element& submodel)
{
    QList<Contact> contacts;
    if (!isOneContact(submodel)) {
        for (const Element& child : submodel.children())
            contacts += contactsOf(source, child);
        return contacts;
    }
    Contact contact{submodel, {}};
    collectDetails(source, submodel, contact.details);
    std::ranges::stable_sort(contact.details, {}, [](const ContactDetail& each) {
        return contactDetailTerms().indexOf(each.term);
    });
    // Files often give one web address twice.
    const auto repeats = std::ranges::unique(contact.details, [](const auto& a, const auto& b) {
        return a.term == b.term && a.text == b.text && a.lineType == b.lineType;
    });
    contact.details.erase(repeats.begin(), repeats.end());
    return {contact};
}

QByteArray toVCards(const QList<Contact>& contacts)
{
    QByteArray bytes;
    for (const Contact& contact : contacts) {
        for (const QString& line : contact.isEmpty() ? QStringList() : vCardLinesOf(contact))
            bytes += foldedVCardLine(line);
    }
    return bytes;
}

} // namespace nacre::product
