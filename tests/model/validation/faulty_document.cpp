#include "tests/model/validation/faulty_document.h"

#include "model/metamodel/builders.h"
#include "model/metamodel/foreign.h"
#include "model/metamodel/references.h"
#include "model/metamodel/traversal.h"
#include "model/package/part_names.h"

#include <QSet>

namespace nacre::test {
namespace {

class FaultMaker
{
public:
    explicit FaultMaker(QRandomGenerator& random) : m_random(random) {}

    Snapshot document()
    {
        NodeList submodels;
        for (const char* id : {"urn:a", "urn:b", "urn:c"})
            submodels.append(referable(Class::Submodel)
                                 .with(Attr::Id, pick({id, id, id, "urn:a", "urn:speed"}))
                                 .with(Attr::SemanticId, meaning())
                                 .with(Attr::SubmodelElements, elements(2)));
        const Node environment(
            Class::Environment,
            {{Attr::AssetAdministrationShells, NodeList{shell(submodels)}},
             {Attr::Submodels, submodels},
             {Attr::ConceptDescriptions,
              NodeList{conceptWithId("urn:speed"), conceptWithId(pick({"urn:mass", " urn:mass "})),
                       conceptWithId(pick({"urn:size", "urn:mass"}))}}});
        Snapshot snapshot{withLinks(environment)};
        const auto manual = Attachment::make("/aasx/user manual.txt", "text/plain", "Keep it dry.");
        snapshot.package.parts.insert(partKey(manual.part.name), manual);
        return snapshot;
    }

private:
    bool oneIn(int count) { return m_random.bounded(count) == 0; }
    QString pick(const QStringList& texts) { return texts[m_random.bounded(texts.size())]; }
    QString freshText() { return QString("text%1.").arg(++m_count); }

    Node referable(Class type)
    {
        const Node tag = build::langString(Class::LangStringTextType, "fr", freshText());
        NodeList description{tag};
        for (int more = m_random.bounded(3); more > 0; --more)
            description.append(build::langString(
                Class::LangStringTextType, pick({"en", "EN", "de_DE", "deu", "", "Is it on?"}),
                freshText()));
        Node node(type, {{Attr::Description, description},
                         {Attr::IdShort, pick({"Aa", "Aa", "Bb", "Cc", " Aa", "Max speed", "2nd",
                                               "", "Größe", QString(90, 'n') + '!'})}});
        if (oneIn(6))
            node = node.withAppended(
                Attr::DisplayName,
                build::langString(Class::LangStringNameType, "en",
                                  QString(m_random.bounded(140), 'x') + freshText()));
        if (oneIn(6))
            node = node.withAppended(
                Attr::Foreign, makeForeign(ForeignKind::Object, "size", {},
                                           {makeForeign(ForeignKind::Text, "width", freshText())}));
        if (oneIn(6))
            node = node.withAppended(
                Attr::Extensions, build::extension("Note", freshText()).without(Attr::ValueType));
        return node;
    }

    Node meaning()
    {
        const Node key = build::key(
            pick({"GlobalReference", "GlobalReference", "ConceptDescription", "Submodel"}),
            pick({"urn:speed", "urn:mass", "urn:mass ", "urn:a", "urn:elsewhere"}));
        return build::modelReference({key}).with(Attr::Type,
                                                 pick({"ExternalReference", "ModelReference"}));
    }

    Node conceptWithId(const QString& id)
    {
        const Node name = build::langString(Class::LangStringPreferredNameTypeIec61360,
                                            pick({"en", "de", "EN"}), freshText());
        const Node content(Class::DataSpecificationIec61360,
                           {{Attr::PreferredName, NodeList{name}},
                            {Attr::DataType, pick({"STRING", "string", "RATIONAL_MEASURE"})}});
        return referable(Class::ConceptDescription)
            .with(Attr::Id, id)
            .with(Attr::Category, unlessEmpty(pick({"", "PROPERTY", "DOCUMENT"})))
            .withAppended(Attr::EmbeddedDataSpecifications, build::embeddedIec61360(content));
    }

    Node shell(const NodeList& submodels)
    {
        const Node asset(Class::AssetInformation, {{Attr::AssetKind, pick({"Type", "type", "0"})},
                                                   {Attr::GlobalAssetId, freshText()}});
        Node node = referable(Class::AssetAdministrationShell)
                        .with(Attr::Id, pick({"urn:shell", "urn:shell", "urn:mass", "urn:b"}))
                        .with(Attr::AssetInformation, asset);
        QSet<QString> linked;
        for (const Node& submodel : submodels) {
            if (!linked.contains(submodel.text(Attr::Id))
                && submodel.text(Attr::Id) != u"urn:speed")
                node = node.withAppended(Attr::Submodels, build::referenceTo(submodel));
            linked.insert(submodel.text(Attr::Id));
        }
        return node;
    }

    NodeList elements(int depth)
    {
        NodeList list(m_random.bounded(1, 5));
        for (Node& each : list)
            each = oneIn(2) ? element(depth).with(Attr::SemanticId, meaning()) : element(depth);
        return list;
    }

    Node element(int depth)
    {
        switch (m_random.bounded(depth > 0 ? 7 : 5)) {
        case 0:
        case 1:
            return referable(Class::Property)
                .with(Attr::ValueType,
                      unlessEmpty(pick({"xs:string", "xs:int", "String", "xs:unsignedInt", ""})))
                .with(Attr::Value, pick({freshText(), "48 V", "1.500", "7"}));
        case 2:
            return referable(Class::File)
                .with(Attr::Value, pick({"/aasx/user manual.txt", "file:/AASX/user%20manual.txt",
                                         '/' + freshText()}));
        case 3:
        case 4:
            return referable(Class::ReferenceElement);
        case 5:
            return referable(Class::SubmodelElementCollection)
                .with(Attr::Value, elements(depth - 1));
        default:
            return referable(Class::SubmodelElementList)
                .with(Attr::TypeValueListElement, pick({"Property", "SubmodelElement", "File"}))
                .with(Attr::Value, elements(depth - 1));
        }
    }

    Node misspelled(const Node& reference, const Node& shell)
    {
        NodeList keys = reference.list(Attr::Keys);
        switch (m_random.bounded(8)) {
        case 0:
            return reference.with(Attr::Type, "ExternalReference");
        case 1:
            keys.prepend(build::key(shell.type(), shell.text(Attr::Id)));
            break;
        case 2:
            std::ranges::reverse(keys);
            break;
        case 3:
            keys.last() =
                keys.last().with(Attr::Type, pick({"Blob", "GlobalReference", "Referable"}));
            break;
        case 4:
            keys.append(build::key(Class::Property, pick({"", freshText()})));
            break;
        default:
            break;
        }
        return reference.with(Attr::Keys, keys);
    }

    Node withLinks(const Node& environment)
    {
        QList<Path> targets;
        forEachReferable(environment, [&](const Path& path, const Node& node) {
            if (node.is(Class::SubmodelElement))
                targets.append(path);
        });
        const Node& shell = environment.at(Step{Attr::AssetAdministrationShells, 0});
        return transformed(environment, [&](const Node& node) {
            if (node.type() != Class::ReferenceElement)
                return node;
            const Path& target = targets[m_random.bounded(targets.size())];
            return node.with(Attr::Value, misspelled(referenceTo(environment, target), shell));
        });
    }

    QRandomGenerator& m_random;
    int m_count = 0;
};

} // namespace

Snapshot faultyDocument(QRandomGenerator& random)
{
    return FaultMaker(random).document();
}

} // namespace nacre::test
