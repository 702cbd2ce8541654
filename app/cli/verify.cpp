#include "app/cli/command.h"
#include "model/base/tr.h"
#include "model/package/security/wording.h"
#include "model/storage/protection.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace nacre::cli {
namespace {

void describeVerify(QCommandLineParser& parser)
{
    parser.addOptions({
        jsonOption(),
        {"trust",
         Tr::tr("Also trust the certificates in this file, or use its revocation list. May be "
                "repeated."),
         "FILE"},
        {"accept-allowed",
         Tr::tr("Also exit with 0 if all that is not signed is allowed by the signers you trust.")},
    });
    parser.addPositionalArgument("FILE", Tr::tr("An AASX package."));
}

template <typename Enum>
const char* wordFor(Enum value, std::initializer_list<const char*> words)
{
    return std::data(words)[static_cast<std::size_t>(value)];
}

QJsonObject signatureAsJson(const SignatureReport& signature)
{
    QJsonArray chain;
    for (const Certificate& each : signature.signer.chain)
        chain.append(QJsonObject{{"subject", each.subject()}, {"sha256", each.fingerprint()}});
    return {{"signer", signature.signerName()},
            {"trust", wordFor(signature.signer.trust, {"trusted", "untrusted", "expired"})},
            {"revocation",
             wordFor(signature.signer.revocation, {"not-checked", "not-revoked", "revoked"})},
            {"holds", signature.holds()},
            {"faults", QJsonArray::fromStringList(signature.faults)},
            {"changed", QJsonArray::fromStringList(signature.changed)},
            {"claimedTime", signature.claimedTime.toUTC().toString(Qt::ISODate)},
            {"algorithms", QJsonArray::fromStringList(signature.algorithms)},
            {"policy", signature.policy ? QJsonArray::fromStringList(signature.policy->words())
                                        : QJsonValue()},
            {"chain", chain}};
}

QJsonObject verificationAsJson(const Verification& verification)
{
    QJsonArray signatures;
    for (const SignatureReport& each : verification.signatures)
        signatures.append(signatureAsJson(each));
    return {{"verdict", wordFor(verification.verdict, {"unsigned", "broken", "partial", "intact"})},
            {"trusted", verification.isTrusted},
            {"signatures", signatures},
            {"faults", QJsonArray::fromStringList(verification.faults)},
            {"uncovered", QJsonArray::fromStringList(verification.uncovered)},
            {"allowed", QJsonArray::fromStringList(verification.allowed)},
            {"trustedUnderPolicy", verification.isTrustedUnderPolicy}};
}

void printVerification(const Verification& verification)
{
    printResult(headlineOf(verification));
    for (const ReportSection& section : detailsOf(verification)) {
        printResult('\n' + section.title);
        for (QString line : section.lines)
            printResult("  " + line.replace('\n', ' '));
    }
}

Exit runVerify(const QCommandLineParser& arguments)
{
    const QStringList files = arguments.positionalArguments();
    if (files.size() != 1)
        return failUsage(Tr::tr("Name one file."));
    Result<TrustList> trust = TrustList::load();
    if (!trust)
        return fail(trust.failure());
    for (const QString& path : arguments.values("trust")) {
        if (const Result<> added = trust->addFile(path); !added)
            return fail(added.failure());
    }
    const auto package = openPackageFile(files.first());
    const Result<Verification> verification =
        package ? verifyPackage(*package, *trust) : package.failure();
    if (!verification)
        return fail(verification.failure().inFile(files.first()));
    if (arguments.isSet("json"))
        printResult(QJsonDocument(verificationAsJson(*verification)));
    else
        printVerification(*verification);
    const bool passes = arguments.isSet("accept-allowed") ? verification->isTrustedUnderPolicy
                                                          : verification->isTrusted;
    return passes ? Exit::Done : Exit::Finding;
}

} // namespace

Command verifyCommand()
{
    return {"verify", Tr::tr("Check the signatures of a package."), describeVerify, runVerify};
}

} // namespace nacre::cli
