#include "model/product/nameplate.h"

#include "model/metamodel/concept_texts.h"
#include "model/product/names.h"
#include "model/product/vocabulary.h"

#include <QRegularExpression>

namespace nacre::product {
namespace {

class NameplateReader
{
public:
    NameplateReader(const Source& source, const Element& submodel)
        : m_source(source), m_submodel(submodel)
    {}

    Nameplate read()
    {
        Nameplate plate;
        plate.logo = take(m_submodel, "logo");
        plate.manufacturer = take(m_submodel, "fact/manufacturer");
        plate.designation = take(m_submodel, "fact/designation");
        plate.uri = take(m_submodel, "fact/uri");
        plate.facts = takeRows(m_submodel, "fact/");
        plate.address = takeRows(find(m_submodel, "address"), "postal/");
        const Element group = find(m_submodel, "markings");
        for (const Element& each : group ? group.children() : findAll(m_submodel, "marking")) {
            if (isCarried(each))
                plate.markings.append(takeMarking(each));
        }
        plate.rest = rest(plate.markings);
        return plate;
    }

private:
    /// Null if there is no such value, or if another term has it already.
    Element take(const Element& container, const QString& term)
    {
        Element found = find(container, term);
        if (!found.node.is(Class::DataElement) || m_shown.contains(found.path))
            return {};
        m_shown.insert(found.path);
        return found;
    }

    Sheet takeRows(const Element& container, const QString& prefix)
    {
        Sheet rows;
        for (const Term* term : Term::under(prefix)) {
            if (const Element found = take(container, term->key))
                rows.append({found, term->label(), m_source.textOf(found)});
        }
        return rows;
    }

    Marking takeMarking(const Element& element)
    {
        static const QRegularExpression prefix("\\AMarking_+");
        Marking marking{element, m_source.textOf(take(element, "marking/name")), {}, {}};
        // The templates ask for the id of a concept as the name, where there is one.
        const Resolver& resolver = m_source.resolver;
        if (const auto meaning = resolver.find(marking.name, Class::ConceptDescription))
            marking.name = conceptName(m_source.at(*meaning).node, m_source.display.language);
        const QString idShort = presentOrFormerIdShort(element.node);
        if (marking.name.isEmpty()
            || (plainId(marking.name).startsWith(u"eclass:") && !idShort.isEmpty()))
            marking.name = wordsOf(QString(idShort).remove(prefix));
        marking.text = m_source.textOf(take(element, "marking/text"));
        take(element, "marking/present");
        for (const Element& child : element.children()) {
            if (!marking.picture && (child.node.is(Class::File) || child.node.is(Class::Blob))) {
                marking.picture = child;
                m_shown.insert(child.path);
            }
        }
        return marking;
    }

    Sheet rest(const QList<Marking>& markings) const
    {
        Sheet rows = sheetOf(m_source, m_submodel.children());
        rows.removeIf([this](const SheetRow& row) { return m_shown.contains(row.element.path); });
        for (qsizetype index = rows.size() - 1; index >= 0; --index) {
            const bool isBare =
                index + 1 == rows.size() || rows[index + 1].depth <= rows[index].depth;
            if (rows[index].isHeading && isBare)
                rows.removeAt(index);
        }
        for (const Marking& marking : markings) {
            const auto heading = std::ranges::find(
                rows, marking.element.path, [](const SheetRow& row) { return row.element.path; });
            if (heading != rows.end() && !marking.name.isEmpty())
                heading->name = marking.name;
        }
        return rows;
    }

    const Source& m_source;
    const Element& m_submodel;
    QSet<Path> m_shown;
};

} // namespace

bool isCarried(const Element& marking)
{
    static const QStringList denials{"0", "false", "no", "nein"};
    const QString present = find(marking, "marking/present").node.text(Attr::Value).trimmed();
    return marking.isContainer() && !denials.contains(present, Qt::CaseInsensitive);
}

Nameplate nameplateOf(const Source& source, const Element& submodel)
{
    return NameplateReader(source, submodel).read();
}

} // namespace nacre::product
