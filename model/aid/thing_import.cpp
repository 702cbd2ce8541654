#include "model/aid/thing_description.h"
#include "model/aid/thing_reader.h"
#include "model/editing/actions/attaching.h"
#include "model/editing/actions/restructuring.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/xs_value.h"
#include "model/templates/instantiation.h"
#include "model/validation/repairing.h"

#include <QFileInfo>

namespace nacre::aid {
namespace {

/// Mends what the source allows and the metamodel does not, such as an over-long description.
Node withoutErrors(const Node& assetInterface, Version version)
{
    const Node submodel(Class::Submodel, {{Attr::Id, "scratch"},
                                          {Attr::SubmodelElements, NodeList{assetInterface}}});
    return fitForReceivers(Node(Class::Environment).withAppended(Attr::Submodels, submodel),
                           version)
        .at({{Attr::Submodels, 0}, {Attr::SubmodelElements, 0}});
}

void adoptIdentity(Transaction& change, const Path& submodel, const ThingReader& thing)
{
    const QString id = thing.id();
    if (ruleOf(TextType::Identifier, change.version()).allows(id) && xs::isXmlText(id)
        && !Resolver(change.environment()).find(id))
        setAttribute(change, submodel, Attr::Id, id);
    const QStringList numbers = thing.version().split('.');
    const TextRule& rule = ruleOf(TextType::VersionNumber, change.version());
    const bool hasVersion = rule.allows(numbers.first());
    change.set(submodel / Attr::Administration, Attr::Version,
               hasVersion ? numbers.first() : Value());
    change.set(submodel / Attr::Administration, Attr::Revision,
               hasVersion && rule.allows(numbers.value(1)) ? numbers[1] : Value());
}

Node withDescriptor(const Node& assetInterface, const QString& partName)
{
    return withTermChanged(
        assetInterface, interfaceSlotOf(Protocol::Other), u"ExternalDescriptor",
        [&](Node descriptors) {
            return std::move(descriptors).updated({{Attr::Value, 0}}, [&](const Node& file) {
                return file.with(Attr::IdShort, "ThingDescription")
                    .with(Attr::ContentType, "application/td+json")
                    .with(Attr::Value, partName);
            });
        });
}

} // namespace

bool looksLikeThingDescription(const QByteArray& start)
{
    // Without the zero bytes of UTF-16.
    const QByteArray text = QByteArray(start).replace('\0', "");
    return text.first(std::min<qsizetype>(text.size(), 200)).contains('{')
           && !text.contains("\"modelType\"")
           && ((text.contains("\"@context\"") && text.contains("wot"))
               || text.contains("\"securityDefinitions\""));
}

Result<QList<Notice>> importThing(Transaction& change, const Destination& destination,
                                  const ThingImport& source)
{
    const Result<ThingReader> thing = ThingReader::parse(source.bytes);
    if (!thing)
        return thing.failure().inFile(source.fileName);

    const QFileInfo file(source.fileName);
    const Path submodel = findOrInsertSubmodel(change, destination, wholeTemplate(), {source.ids});
    if (!change.at(submodel).has(Attr::SubmodelElements))
        adoptIdentity(change, submodel, *thing);
    const QString partName =
        source.attachesOriginal
            ? addAttachment(change, {file.fileName(), "application/td+json", source.bytes})
            : QString();
    QSet<QString> taken = namesIn(change.at(submodel));
    const ThingReader::Content described = thing->read(file.baseName(), [&](Protocol protocol) {
        const QString name = *taken.insert(uniqueName(factsOf(protocol).interfaceName, taken));
        return build::referenceTo(change.at(submodel))
            .withAppended(Attr::Keys, build::key(Class::SubmodelElementCollection, name));
    });
    for (const Node& each : described.interfaces) {
        Node assetInterface = withoutErrors(each, change.version());
        if (source.attachesOriginal)
            assetInterface = withDescriptor(assetInterface, partName);
        change.focusOn(change.append(submodel, Attr::SubmodelElements, assetInterface));
    }
    return described.notices;
}

} // namespace nacre::aid
