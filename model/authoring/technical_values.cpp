#include "model/authoring/technical_values.h"

#include "model/authoring/concepts.h"
#include "model/base/tr.h"
#include "model/editing/actions/creating.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/labels.h"
#include "model/metamodel/meaning.h"
#include "model/metamodel/traversal.h"

namespace nacre::authoring {
namespace {

Node elementFor(const Quantity& quantity)
{
    if (quantity.max.isEmpty())
        return build::property({}, quantity.valueType, quantity.value);
    return Node(Class::Range, {{Attr::ValueType, quantity.valueType},
                               {Attr::Min, quantity.value},
                               {Attr::Max, quantity.max}});
}

/// Empty if there is none.
QString knownConceptId(const Node& environment, const QString& name, const Quantity& quantity)
{
    const auto isName = [&](const Node& text) {
        return text.text(Attr::Text).compare(name, Qt::CaseInsensitive) == 0;
    };
    for (const Node& each : environment.list(Attr::ConceptDescriptions)) {
        const Node content = iec61360Of(each);
        const QString& type = content.text(Attr::DataType);
        const bool fitsType = quantity.valueType == u"xs:string" ? type == u"STRING"
                              : quantity.valueType == u"xs:int"  ? type.startsWith(u"INTEGER")
                                                                 : type.startsWith(u"REAL");
        if (fitsType && content.text(Attr::Unit) == quantity.unit
            && std::ranges::any_of(content.list(Attr::PreferredName), isName))
            return each.text(Attr::Id);
    }
    return {};
}

} // namespace

Path placeForTechnicalValues(Transaction& change, const Path& submodel, const Author& author)
{
    author.require(change, submodel, "technical/properties");
    const product::Element place = product::mainContainerOf({change.at(submodel), submodel});
    if (!place.node.is(Class::SubmodelElementList))
        return place.path;
    return add(change, {place.path},
               blankNodeFor(place.node, Class::SubmodelElementCollection, author.ids));
}

Path addValue(Transaction& change, const Path& container, const QString& name,
              const Quantity& quantity, const Author& author)
{
    const QString& language = author.display.language;
    const QString title = name.simplified();
    // The concept takes its name from the display name, whatever its length.
    const Node named =
        elementFor(quantity)
            .with(Attr::IdShort, toIdShort(title))
            .with(Attr::DisplayName,
                  NodeList{build::langString(Class::LangStringNameType, language, title)});
    Path element = add(change, {container}, named);
    if (const QString known = knownConceptId(change.environment(), title, quantity);
        !known.isEmpty())
        change.set(element, Attr::SemanticId, build::externalReference(known));
    else
        setConceptUnit(change, createConcept(change, element, author.ids, language), quantity.unit);
    change.set(element, Attr::DisplayName, displayNameOf(title, language));
    return element;
}

Path addTechnicalValue(Transaction& change, const Path& submodel, const QString& name,
                       const Quantity& quantity, const Author& author)
{
    Path element =
        addValue(change, placeForTechnicalValues(change, submodel, author), name, quantity, author);
    change.focusOn(submodel);
    return element;
}

Result<> addTechnicalValues(Transaction& change, const Path& submodel,
                            const QList<QStringList>& rows, const Author& author)
{
    const auto isBlank = [](const QStringList& cells) {
        return cells.join("").trimmed().isEmpty();
    };
    for (qsizetype index = 0; index < rows.size(); ++index) {
        const QStringList& row = rows[index];
        if (!isBlank(row) && (isBlank(row.mid(0, 1)) || !isBlank(row.mid(3))))
            return Failure{Tr::tr("A row must have a name, a value and at most a unit."),
                           Tr::tr("row %1").arg(index + 1)};
    }
    for (const QStringList& row : rows) {
        if (!isBlank(row))
            addTechnicalValue(change, submodel, row[0],
                              Quantity::parse(row.value(1), row.value(2), author.display.locale),
                              author);
    }
    return Done{};
}

QStringList knownValueNames(const Node& environment, const QString& language)
{
    QStringList names;
    for (const Node& each : environment.list(Attr::ConceptDescriptions)) {
        if (const Node content = iec61360Of(each); content.has(Attr::Unit))
            names.append(textIn(content.list(Attr::PreferredName), language).simplified());
    }
    names.removeDuplicates();
    return names;
}

} // namespace nacre::authoring
