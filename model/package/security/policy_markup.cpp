#include "model/package/security/policy_markup.h"

namespace nacre {
namespace {

constexpr const char* policySpace = "urn:nacre:signing-policy:1";

} // namespace

void appendPolicy(xmlNode* signature, const SigningPolicy& policy)
{
    using strict::append;
    xmlNode* list = append(append(signature, "Object", {{"Id", policyObjectId}}), "SigningPolicy");
    xmlSetNs(list, xmlNewNs(list, unsignedData(policySpace), nullptr));
    for (const QString& word : policy.words())
        append(list, "Allow", {{"Change", word}});
}

std::optional<SigningPolicy> policyIn(const xmlNode* signature)
{
    using namespace strict;
    const bool isSigned = std::ranges::any_of(
        elementsIn(elementIn(signature, "SignedInfo"), "Reference"), [](const xmlNode* each) {
            return attribute(each, "URI") == '#' + QString(policyObjectId);
        });
    for (const xmlNode* object : elementsIn(signature, "Object")) {
        const xmlNode* list = elementIn(object, "SigningPolicy", policySpace);
        if (!isSigned || !list || attribute(object, "Id") != QString(policyObjectId))
            continue;
        QStringList words;
        for (const xmlNode* each : elementsIn(list, "Allow", policySpace)) {
            // A word that Nacre does not know allows nothing.
            if (const QString word = attribute(each, "Change"); SigningPolicy::named({word}))
                words.append(word);
        }
        return *SigningPolicy::named(words);
    }
    return std::nullopt;
}

} // namespace nacre
