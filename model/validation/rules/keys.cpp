#include "model/validation/rules/keys.h"

#include "model/base/tr.h"
#include "model/metamodel/builders.h"
#include "model/metamodel/xs_value.h"
#include "model/validation/fixes.h"

namespace nacre::rules {
namespace {

constexpr const char* keyTopic = QT_TRANSLATE_NOOP("nacre", "Keys do not fit the reference");
constexpr Rule firstKeyNotGlobal{"AASd-121", Severity::Error, keyTopic};
constexpr Rule externalFirstKey{"AASd-122", Severity::Error, keyTopic};
constexpr Rule modelFirstKey{"AASd-123", Severity::Error, keyTopic};
constexpr Rule externalLastKey{"AASd-124", Severity::Error, keyTopic};
constexpr Rule modelLaterKey{"AASd-125", Severity::Error, keyTopic};
constexpr Rule fragmentNotLast{"AASd-126", Severity::Error, keyTopic};
constexpr Rule fragmentOfNoFile{"AASd-127", Severity::Error, keyTopic};
constexpr Rule listKeyNoIndex{"AASd-128", Severity::Error, keyTopic};

KeyFault faultOfLaterKey(const NodeList& keys, qsizetype index)
{
    const Node& key = keys[index];
    const Node& before = keys[index - 1];
    if (isFragmentKey(key) && index + 1 < keys.size())
        return {&fragmentNotLast, Tr::tr("Only the last key can be a fragment.")};
    if (isFragmentKey(key) && !namesA(before, Class::File) && !namesA(before, Class::Blob))
        return {&fragmentOfNoFile, Tr::tr("A fragment key must follow a File or a Blob.")};
    if (!isFragmentKey(key) && !namesA(key, Class::SubmodelElement))
        return {&modelLaterKey,
                Tr::tr("After its first key, a model reference names elements, not a “%1”.")
                    .arg(excerpt(key.text(Attr::Type)))};
    if (before.text(Attr::Type) == u"SubmodelElementList"
        && !xs::isValid(key.text(Attr::Value), u"xs:nonNegativeInteger"))
        return {&listKeyNoIndex, Tr::tr("An item of a list is named by its position, not by “%1”.")
                                     .arg(excerpt(key.text(Attr::Value)))};
    return {};
}

Node withModelKeys(const Node& reference, const NodeList& keys)
{
    return reference.with(Attr::Type, "ModelReference").with(Attr::Keys, keys);
}

Node corrected(const Node& reference, const Resolver& resolver, bool isMeaning)
{
    NodeList keys = reference.list(Attr::Keys);
    // A meaning counts by its text, and mostly is defined elsewhere, as in ECLASS.
    const bool isPlainMeaning = isMeaning && keys.size() == 1;
    const bool meansModel = isPlainMeaning
                                ? isModelReference(reference) && resolver.conceptNamedBy(reference)
                                : isModelReference(reference) || !isGlobalKey(keys.first());
    if (!meansModel)
        return asExternal(reference);
    if (isPlainMeaning)
        return withModelKeys(reference, {keys[0].with(Attr::Type, "ConceptDescription")});
    if (const std::optional<Path> target = resolver.resolve(reference)) {
        NodeList direct = referenceTo(resolver.environment(), *target).list(Attr::Keys);
        std::copy(std::ranges::find_if(keys, isFragmentKey), keys.end(),
                  std::back_inserter(direct));
        keys = direct;
    } else if (isMeaning || namesA(keys.first(), Class::ConceptDescription)) {
        return asExternal(reference);
    } else if (keys.size() > 1 && namesA(keys[0], Class::AssetAdministrationShell)
               && namesA(keys[1], Class::Submodel)) {
        keys.removeFirst();
    }
    const Node model = withModelKeys(reference, keys);
    return keyFaultOf(model).rule ? asExternal(reference) : model;
}

/// Records the old reference if it said more than the new one does.
void replaceReference(const FixSite& site, const Node& reference)
{
    const Node old = site.node();
    const auto valueOf = [](const Node& key) { return key.text(Attr::Value).trimmed(); };
    const NodeList& keys = old.list(Attr::Keys);
    if (!std::ranges::equal(keys, reference.list(Attr::Keys), {}, valueOf, valueOf)
        || (keys.size() > 1 && !isModelReference(reference) && keys != reference.list(Attr::Keys)))
        fix::keep(site, {}, old);
    site.set(Attr::Type, reference.value(Attr::Type));
    site.set(Attr::Keys, reference.value(Attr::Keys));
}

/// The key that is the id of a `target`, by what the file holds or else by what the key says.
const Node& keyNaming(const NodeList& keys, Class target, const Resolver& resolver)
{
    auto found = std::ranges::find_if(keys, [&](const Node& key) {
        const std::optional<Path> path = resolver.find(key.text(Attr::Value), target);
        return path && resolver.environment().at(*path).is(target);
    });
    if (found == keys.end())
        found = std::ranges::find_if(keys, [&](const Node& key) { return namesA(key, target); });
    return found == keys.end() ? keys.last() : *found;
}

} // namespace

bool isGlobalKey(const Node& key)
{
    return key.text(Attr::Type) == u"GlobalReference";
}

bool isFragmentKey(const Node& key)
{
    return key.text(Attr::Type) == u"FragmentReference";
}

bool namesA(const Node& key, Class base)
{
    const std::optional<Class> type = classNamed(key.text(Attr::Type));
    return type && isA(*type, base);
}

KeyFault keyFaultOf(const Node& reference)
{
    const NodeList& keys = reference.list(Attr::Keys);
    const Node& first = keys.first();
    const bool isGlobal = isGlobalKey(first);
    if (!isGlobal && !namesA(first, Class::Identifiable))
        return {&firstKeyNotGlobal,
                Tr::tr("The first key must be a global id, a shell, a submodel or a concept, not "
                       "a “%1”.")
                    .arg(excerpt(first.text(Attr::Type)))};
    if (reference.text(Attr::Type) == u"ExternalReference") {
        if (!isGlobal)
            return {&externalFirstKey,
                    Tr::tr("An external reference begins with a GlobalReference key, not a “%1”.")
                        .arg(first.text(Attr::Type))};
        if (!isGlobalKey(keys.last()) && !isFragmentKey(keys.last()))
            return {&externalLastKey,
                    Tr::tr("An external reference ends with a GlobalReference or a fragment key.")};
    } else if (isModelReference(reference)) {
        if (isGlobal)
            return {&modelFirstKey, Tr::tr("A model reference begins with a shell, a submodel or a "
                                           "concept, not with a GlobalReference key.")};
        for (qsizetype index = 1; index < keys.size(); ++index) {
            if (KeyFault fault = faultOfLaterKey(keys, index); fault.rule)
                return fault;
        }
    }
    return {};
}

Node asExternal(const Node& reference)
{
    NodeList keys = reference.list(Attr::Keys);
    for (qsizetype index = 0; index < keys.size(); ++index) {
        if (index == 0 || !isFragmentKey(keys[index]))
            keys[index] = keys[index].with(Attr::Type, "GlobalReference");
    }
    return reference.with(Attr::Type, "ExternalReference").with(Attr::Keys, keys);
}

Fix correctionFix()
{
    return {Tr::tr("Correct the reference's types"), [](const FixSite& site) {
                if (!site.node().list(Attr::Keys).isEmpty())
                    replaceReference(
                        site, corrected(site.node(), site.resolver, statesMeaning(site.path)));
            }};
}

Fix roleFix(Class target)
{
    const auto apply = [target](const FixSite& site) {
        const Node old = site.node();
        if (old.list(Attr::Keys).isEmpty())
            return;
        const std::optional<Path> path = site.resolver.resolve(old);
        if (path && site.resolver.environment().at(*path).is(target)) {
            const Node direct = referenceTo(site.resolver.environment(), *path);
            replaceReference(site, withModelKeys(old, direct.list(Attr::Keys)));
            return;
        }
        // Of a thing that is not in the file, even the kind is an assumption.
        if (target == Class::Referable && old.list(Attr::Keys).size() == 1)
            fix::keep(site, {}, old);
        const Class type = target == Class::Referable ? Class::Submodel : target;
        const Node& key = keyNaming(old.list(Attr::Keys), type, site.resolver);
        replaceReference(site, withModelKeys(old, {build::key(type, key.text(Attr::Value))}));
    };
    return {Tr::tr("Correct the reference's types"), apply};
}

} // namespace nacre::rules
