#include "model/migration/stated_elsewhere.h"

#include "model/editing/actions/converting.h"
#include "model/editing/originals.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/traversal.h"
#include "model/metamodel/xs_value.h"
#include "model/product/nameplate.h"
#include "model/product/product.h"

#include <QMimeDatabase>
#include <QRegularExpression>

namespace nacre::migration {
namespace {

using product::Element;

/// Null unless there is just one, since a nameplate that shells share is true of all of them.
Element identificationFor(const product::Source& source, const Path& nameplate)
{
    QList<Element> found;
    int owners = 0;
    for (const product::Product& each : product::productsOf(source)) {
        if (each.shell && std::ranges::count(each.submodels, nameplate, &Element::path) > 0) {
            found = each.submodelsOf(product::Kind::Identification);
            ++owners;
        }
    }
    return owners == 1 && found.size() == 1 ? found.first() : Element();
}

/// A faulty value would be a second error.
bool isWorthCopying(const Node& element)
{
    return element.is(Class::DataElement) && product::isFilled(element)
           && (!element.is(Class::Property)
               || xs::isValid(element.text(Attr::Value), element.text(Attr::ValueType)));
}

Node withIdentification(Node nameplate, const Element& identification, Remarks& remarks)
{
    for (const product::Term* term : product::Term::under("fact/") + product::Term::under("logo")) {
        const Node theirs = product::find(identification, term->key).node;
        const Element own = product::find({nameplate, {}}, term->key);
        if (!isWorthCopying(theirs) || product::isFilled(own.node)
            || (own && own.node.type() != theirs.type()))
            continue;
        const auto fill = [&](Node blank) {
            for (const Attr attr : {Attr::Value, Attr::ValueType, Attr::ContentType}) {
                if (theirs.has(attr))
                    blank = blank.with(attr, theirs.value(attr));
            }
            return blank;
        };
        const Node copy = withOwnLineage(theirs);
        nameplate = own ? std::move(nameplate).updated(own.path, fill)
                        : nameplate.withAppended(Attr::SubmodelElements, copy);
        remarks.add(Remarks::Topic::Borrowed, own ? own.node : copy);
    }
    return nameplate;
}

/// The oldest nameplates name a mark only in the idShort, as "Marking_CE".
Node withMarkingNames(Node nameplate, const QList<product::Marking>& markings, Remarks& remarks)
{
    static const QRegularExpression telling(R"(\AMarking_+\p{L})");
    for (const product::Marking& marking : markings) {
        const Element& element = marking.element;
        if (!element.node.is(Class::SubmodelElementCollection)
            || product::find(element, "marking/name")
            || !element.node.text(Attr::IdShort).contains(telling))
            continue;
        const Node name = build::property("MarkingName", "xs:string", marking.name);
        nameplate = std::move(nameplate).updated(element.path.mid(1), [&](const Node& group) {
            return group.with(Attr::Value, NodeList{name} + group.list(Attr::Value));
        });
        remarks.add(Remarks::Topic::Derived, name);
    }
    return nameplate;
}

/// One element used to hold an ECLASS class's code, its IRDI or both. Now each has its own.
Node withClassCode(const Node& group, Remarks& remarks)
{
    static const QRegularExpression codeAndIrdi(
        R"(\A\s*(\d\d-\d\d-\d\d-\d\d|\d{8})(?:[\s|,;]+(0173-1#01-\w{6}#\d{3}))?\s*\z)");
    static const QRegularExpression eclass("ecl[a@]ss", QRegularExpression::CaseInsensitiveOption);
    const QString idTerm = "place/technical-data/ProductClassId";
    const QString codeName = "ProductClassCodedName";
    const QList<Element> ids = product::findAll({group, {}}, idTerm);
    const Element system = product::find({group, {}}, "place/technical-data/ClassificationSystem");
    if (ids.size() != 1 || !system.node.text(Attr::Value).contains(eclass)
        || findElement(group, codeName))
        return group;
    const QRegularExpressionMatch match = codeAndIrdi.match(ids.first().node.text(Attr::Value));
    if (!match.hasMatch())
        return group;
    const Node code = build::property(codeName, "xs:string", match.captured(1));
    remarks.add(Remarks::Topic::Derived, code);
    Node result = group.withAppended(Attr::Value, code);
    if (!match.hasCaptured(2))
        return result;
    return std::move(result).updated(ids.first().path, [&](const Node& id) {
        remarks.add(Remarks::Topic::Converted, id);
        return withOriginal(id, nameOf(Attr::Value), id.value(Attr::Value))
            .with(Attr::Value, match.captured(2));
    });
}

} // namespace

Node withWhatIsStatedElsewhere(const product::Source& source, const Path& submodel,
                               Remarks& remarks)
{
    const Element old = source.at(submodel);
    const product::Kind kind = product::kindOf(old.node);
    if (kind == product::Kind::Nameplate)
        return withIdentification(
            withMarkingNames(old.node, product::nameplateOf(source, old).markings, remarks),
            identificationFor(source, submodel), remarks);
    const Element classes = product::find({old.node, {}}, "technical/classifications");
    if (kind != product::Kind::TechnicalData || !classes)
        return old.node;
    return Node(old.node).updated(classes.path, [&](const Node& all) {
        return transformed(all, [&](const Node& node) {
            return node.is(Class::SubmodelElementCollection) ? withClassCode(node, remarks) : node;
        });
    });
}

Node withFileElements(const Node& submodel, Successors& successors)
{
    if (product::kindOf(submodel) != product::Kind::Documents)
        return submodel;
    return transformed(submodel, [&](const Node& group) {
        if (!group.is(Class::SubmodelElementCollection))
            return group;
        const auto property = [&](const QString& name) {
            const std::optional<Step> step = findElement(group, name);
            return step && group.at(*step).is(Class::Property) ? group.at(*step) : Node();
        };
        const Node path = property("DocumentPath");
        const Node type = property("MimeType");
        if (!path || group.list(Attr::Value).size() != (type ? 2 : 1))
            return group;
        QString contentType = type.text(Attr::Value).trimmed();
        if (contentType.isEmpty())
            contentType =
                QMimeDatabase()
                    .mimeTypeForFile(path.text(Attr::Value), QMimeDatabase::MatchExtension)
                    .name();
        const Node file = recast(group, Class::File)
                              .with(Attr::Value, unlessEmpty(path.text(Attr::Value)))
                              .with(Attr::ContentType, contentType);
        for (const Node& each : NodeList{group} + group.list(Attr::Value))
            successors.insert(each.lineage(), file.lineage());
        return file;
    });
}

} // namespace nacre::migration
