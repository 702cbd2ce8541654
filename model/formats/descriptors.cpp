#include "model/formats/descriptors.h"

#include "model/base/tr.h"
#include "model/formats/encoding.h"

#include <algorithm>

namespace nacre {
namespace {

Failure descriptorFailure(const QString& what)
{
    return {Tr::tr("This is not an AAS file, but a registry's %1. A descriptor only says where a "
                   "server offers the content. Download that from its endpoint, and open it.")
                .arg(what)};
}

} // namespace

Result<> refuseDescriptors(JsonValue root)
{
    JsonValue first = root.member("result").value_or(root);
    if (first.kind() == JsonValue::Kind::Array && first.begin() != first.end())
        first = *first.begin();
    const auto hasAny = [first](std::initializer_list<std::string_view> names) {
        return std::ranges::any_of(
            names, [first](std::string_view name) { return first.member(name).has_value(); });
    };
    const std::optional<JsonValue> modelType = first.member("modelType");
    const std::string_view named =
        modelType ? modelType->member("name").value_or(*modelType).text() : std::string_view();
    const bool looksLikeOne = hasAny({"id", "identification"})
                              && hasAny({"endpoints", "submodelDescriptors"})
                              && !hasAny({"submodelElements", "assetInformation"});
    if (named.empty() ? !looksLikeOne : !named.ends_with("Descriptor"))
        return Done{};
    if (named == "AssetAdministrationShellDescriptor"
        || hasAny({"submodelDescriptors", "globalAssetId", "specificAssetIds", "assetKind"}))
        return descriptorFailure(Tr::tr("shell descriptor"));
    return descriptorFailure(named == "SubmodelDescriptor" || hasAny({"semanticId"})
                                 ? Tr::tr("submodel descriptor")
                                 : Tr::tr("descriptor of a shell or submodel"));
}

Result<> refuseDescriptors(pugi::xml_node root)
{
    const QString name = fromUtf8(localName(root));
    if (name.startsWith(u"assetAdministrationShellDescriptor", Qt::CaseInsensitive))
        return descriptorFailure(Tr::tr("shell descriptor"));
    if (name.startsWith(u"submodelDescriptor", Qt::CaseInsensitive))
        return descriptorFailure(Tr::tr("submodel descriptor"));
    return Done{};
}

} // namespace nacre
