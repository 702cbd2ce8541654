#include "model/formats/legacy/old_references.h"

#include "model/formats/legacy/old_tree.h"
#include "model/formats/legacy/vocabulary.h"
#include "model/metamodel/builders.h"

namespace nacre::legacy {
namespace {

struct OldKey {
    QString type; ///< As metamodel 3 calls it; empty if it has no such type.
    QString value;
    bool isByIdShort = false;
    bool isOwner = false; ///< Of something that once held submodels or concepts.
};

OldKey readKey(const Node& key)
{
    const QString type = ownText(memberIn(key, {u"type"})).trimmed();
    const Node value = memberIn(key, {u"value"});
    // An asset is no longer part of the model, so it is referred to from outside.
    const bool isGlobal = type.isEmpty() || type == u"Asset" || type == u"AssetInformation";
    return {isGlobal ? "GlobalReference" : literalFor(TextType::KeyType, type),
            ownText(value ? value : key),
            ownText(memberIn(key, {u"idType"})).compare(u"IdShort", Qt::CaseInsensitive) == 0,
            type == u"AssetAdministrationShell" || type == u"ConceptDictionary"
                || type == u"Asset"};
}

bool saysNoMoreThan(const Node& old, const OldKey& key)
{
    QStringList texts = contentOf(old);
    texts.removeOne(key.value);
    texts.removeOne(ownText(memberIn(old, {u"type"})));
    return texts.isEmpty();
}

bool namesIdentifiable(const OldKey& key)
{
    const std::optional<Class> type = classNamed(key.type);
    return type && isA(*type, Class::Identifiable);
}

bool mayFollow(const OldKey& key, bool inModel)
{
    if (key.type == u"FragmentReference")
        return true;
    const bool isGlobal = key.type == u"GlobalReference";
    return inModel ? !isGlobal && !key.type.isEmpty() && !namesIdentifiable(key) : isGlobal;
}

/// A path could lead through a shell or a dictionary, and name a submodel by its idShort. Now it
/// begins with the id of the submodel or concept. False if that is so already.
bool beginAtIdentifiable(QList<OldKey>& keys, const SubmodelIds& submodelIds)
{
    const auto start = std::ranges::find(std::as_const(keys), false, &OldKey::isOwner);
    if (start == keys.cend() || !namesIdentifiable(*start))
        return false;
    const qsizetype owners = start - keys.cbegin();
    keys.remove(0, owners);
    OldKey& first = keys.first();
    const bool isNamed =
        first.type == u"Submodel" && first.isByIdShort && submodelIds.contains(first.value);
    if (isNamed)
        first.value = submodelIds.value(first.value);
    return isNamed || owners > 0;
}

UpgradedReference assembleReference(const QList<OldKey>& keys, const Node& referred,
                                    bool isComplete)
{
    const bool inModel = namesIdentifiable(keys.first());
    NodeList upgraded;
    for (const OldKey& key : keys) {
        const bool fits = upgraded.isEmpty() ? inModel || key.type == u"GlobalReference"
                                             : mayFollow(key, inModel);
        const QString fallback = inModel ? "SubmodelElement" : "GlobalReference";
        upgraded.append(build::key(fits ? key.type : fallback, key.value));
        isComplete &= fits;
    }
    return {Node(Class::Reference, {{Attr::Type, inModel ? "ModelReference" : "ExternalReference"},
                                    {Attr::ReferredSemanticId, referred},
                                    {Attr::Keys, upgraded}}),
            isComplete};
}

} // namespace

SubmodelIds submodelIdsIn(const Node& oldEnvironment)
{
    SubmodelIds ids;
    QStringList doubtful;
    for (const Node& submodel : membersIn(memberIn(oldEnvironment, {u"submodels"}))) {
        const QString name = ownText(memberIn(submodel, {u"idShort"}));
        const QString id = identifierIn(submodel);
        doubtful.append(id);
        if (id.isEmpty() || ids.contains(name))
            doubtful.append(name);
        ids.insert(name, id);
    }
    for (const QString& name : std::as_const(doubtful))
        ids.remove(name);
    return ids;
}

bool isOldReference(const Node& old)
{
    return static_cast<bool>(memberIn(old, {u"keys", u"values"}));
}

UpgradedReference upgradeReference(const Node& old, const SubmodelIds& submodelIds)
{
    bool isComplete = true;
    QList<OldKey> keys;
    Node referred;
    if (const QString bare = ownText(old); !bare.isEmpty())
        keys.append({"GlobalReference", bare});
    for (const Node& member : membersIn(old)) {
        const QString& name = nameIn(member);
        if (name == u"keys" || name == u"values") {
            for (const Node& key : membersIn(member)) {
                keys.append(readKey(key));
                isComplete &= saysNoMoreThan(key, keys.last());
            }
            isComplete &= ownText(member).isEmpty();
        } else if (name == u"referredSemanticId") {
            const UpgradedReference inner = upgradeReference(member, submodelIds);
            referred = inner.reference;
            isComplete &= inner.isComplete;
        } else if (!isBookkeeping(member, old)) {
            isComplete &= contentOf(member).isEmpty();
        }
    }
    const bool hadBlanks = keys.removeIf([](const OldKey& key) { return key.value.isEmpty(); }) > 0;
    if (keys.isEmpty())
        return {{}, isComplete && !referred};
    isComplete &= !beginAtIdentifiable(keys, submodelIds) && !hadBlanks;
    return assembleReference(keys, referred, isComplete);
}

} // namespace nacre::legacy
