#include "model/aid/live/http_security.h"

#include "model/base/tr.h"

namespace nacre::aid {
namespace {

bool takesLogin(const Node& scheme)
{
    const QString kind = termText(scheme, u"scheme");
    return kind == u"basic" || kind == u"digest";
}

/// How well an alternative suits what the user has entered; the lowest is taken.
int misfitOf(const NodeList& schemes, const Access& access)
{
    const bool wantsLogin = std::ranges::any_of(schemes, takesLogin);
    const bool wantsToken = std::ranges::any_of(schemes, takesToken);
    const bool isUnsupported = std::ranges::any_of(
        schemes, [](const Node& each) { return termText(each, u"scheme") == u"digest"; });
    // With a user name the secret is a password, so any login goes before any token.
    if (wantsLogin && !access.user.isEmpty())
        return wantsToken || isUnsupported ? 1 : 0;
    if (wantsToken && !wantsLogin && !access.secret.isEmpty())
        return std::ranges::any_of(schemes, goesIntoUrl) ? 3 : 2;
    return 4;
}

NodeList plainSchemesOf(const Node& scheme, const Node& assetInterface, const Access& access,
                        int depth = 0)
{
    if (termText(scheme, u"scheme") != u"combo")
        return {scheme};
    if (depth == 2)
        return {};
    const auto members = [&](QStringView name) {
        QList<NodeList> all;
        for (const Node& item : term(scheme, name).list(Attr::Value))
            all.append(plainSchemesOf(schemeNamed(assetInterface, schemeNameIn(item)),
                                      assetInterface, access, depth + 1));
        return all;
    };
    const QList<NodeList> alternatives = members(u"oneOf");
    const auto best = std::ranges::min_element(
        alternatives, {}, [&](const NodeList& each) { return misfitOf(each, access); });
    NodeList schemes = best == alternatives.end() ? NodeList() : *best;
    for (const NodeList& each : members(u"allOf"))
        schemes += each;
    return schemes;
}

} // namespace

bool takesToken(const Node& scheme)
{
    const QString kind = termText(scheme, u"scheme");
    return kind == u"apikey" || kind == u"bearer" || kind == u"oauth2";
}

bool goesIntoUrl(const Node& scheme)
{
    const QString place = termText(scheme, u"in");
    return place == u"query" || (place.isEmpty() && termText(scheme, u"scheme") == u"apikey");
}

Result<NodeList> schemesToApply(const Node& assetInterface, const Node& datapoint,
                                const Access& access)
{
    NodeList schemes;
    for (const Node& scheme : schemesOf(assetInterface, datapoint))
        schemes += plainSchemesOf(scheme, assetInterface, access);
    if (access.user.isEmpty() || std::ranges::none_of(schemes, takesToken))
        return schemes;
    return Failure{
        std::ranges::any_of(schemes, takesLogin)
            ? Tr::tr("It needs both a password and a key, but Nacre takes one secret.")
            : Tr::tr("It needs a key, not a password. Enter the key without a user name.")};
}

} // namespace nacre::aid
