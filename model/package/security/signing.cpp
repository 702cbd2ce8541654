#include "model/package/security/signing.h"

#include "model/base/tr.h"
#include "model/package/part_names.h"
#include "model/package/security/entry_editor.h"
#include "model/package/security/policy_markup.h"
#include "model/package/security/signed_names.h"
#include "model/package/security/signed_scope.h"
#include "model/package/security/xml_signature.h"
#include "model/package/signature_parts.h"

#include <QUuid>

namespace nacre {
namespace {

using strict::append;

constexpr const char* signatureId = "SignatureIdValue";

/// Declares a part's content type, and points to it.
Result<> announce(EntryEditor& editor, const QString& source, const QString& kind,
                  const QString& name)
{
    const Result<> typed = editor.setContentType(name, signatureContentType(kind));
    return typed ? editor.addLink(source, signatureRelationship(kind), name) : typed;
}

/// Only a list that exists can be signed, and so forbid relationships of some types.
Result<> providePayloadLinks(EntryEditor& editor, const StrictPackage& package)
{
    for (const QString& payload : aasxTargetsIn(package, "aas-spec")) {
        if (const Result<> provided = editor.provideLinks(payload); !provided)
            return provided;
    }
    return Done{};
}

Result<> fillManifest(xmlNode* manifest, const StrictPackage& package, const QString& origin,
                      const Signing& signing, const Progress& progress)
{
    QSet<QString> skipped{partKey(StrictPackage::contentTypesName.toString())};
    if (signing.allowsFurtherSignatures)
        skipped.insert(partKey(relationshipsPartOf(origin)));
    for (const QString& earlier : package.targets(origin, signatureRelationship("signature")))
        skipped.insert(partKey(earlier));

    QList<ManifestReference> references;
    for (const auto [key, entry] : package.entries().asKeyValueRange()) {
        using Form = ManifestReference::Form;
        if (!skipped.contains(key))
            references.append({entry.name, entry.contentType,
                               entry.holdsLinks() ? Form::Canonical : Form::Bytes});
    }
    references = narrowedTo(signing.policy, references, package);

    const double share = 1.0 / static_cast<double>(references.size());
    double done = 0;
    for (ManifestReference& reference : references) {
        done += share;
        const StrictPackage::Entry& entry = *package.find(reference.partName);
        const Result<QByteArray> digest =
            reference.digestOf(entry, progress.stage(done - share, done));
        if (!digest)
            return digest.failure();
        reference.digest = *digest;
        reference.appendTo(manifest, entry.item.name);
    }
    return Done{};
}

void appendSignedInfo(xmlNode* root, const Signing& signing)
{
    xmlNode* info = append(root, "SignedInfo");
    append(info, "CanonicalizationMethod", {{"Algorithm", canonicalXmlAlgorithm}});
    append(info, "SignatureMethod", {{"Algorithm", signatureMethodFor(signing.signer)}});
    QStringList objects{"idPackageObject"};
    if (signing.policy.allowsChanges())
        objects.append(policyObjectId);
    for (const QString& id : std::as_const(objects)) {
        xmlNode* reference =
            append(info, "Reference",
                   {{"URI", '#' + id}, {"Type", QString(strict::signatureSpace) + "Object"}});
        append(reference, "DigestMethod", {{"Algorithm", sha256Algorithm}});
        append(reference, "DigestValue");
    }
}

void appendTime(xmlNode* object)
{
    xmlNode* property = append(append(object, "SignatureProperties"), "SignatureProperty",
                               {{"Id", "idSignatureTime"}, {"Target", '#' + QString(signatureId)}});
    xmlNode* time = append(property, "SignatureTime");
    xmlSetNs(time, xmlNewNs(time, unsignedData(strict::packageSignatureSpace), nullptr));
    append(time, "Format", {}, "YYYY-MM-DDThh:mm:ssTZD");
    append(time, "Value", {}, QDateTime::currentDateTimeUtc().toString(Qt::ISODate));
}

/// .NET refuses indentation, line breaks around the root, and a chain that is not signer first.
Result<QByteArray> makeSignature(const StrictPackage& package, const QString& origin,
                                 const Signing& signing, const Progress& progress)
{
    const strict::Xml xml = strict::newDocument("Signature", strict::signatureSpace);
    xmlNode* root = strict::rootOf(xml);
    xmlNewProp(root, unsignedData("Id"), unsignedData(signatureId));
    appendSignedInfo(root, signing);
    xmlNode* value = append(root, "SignatureValue");
    xmlNode* object = append(root, "Object", {{"Id", "idPackageObject"}});
    Result<> outcome = fillManifest(append(object, "Manifest"), package, origin, signing, progress);
    appendTime(object);
    if (signing.policy.allowsChanges())
        appendPolicy(root, signing.policy);
    if (outcome)
        outcome = signSignedInfo(xml, signing.signer);
    if (!outcome)
        return outcome.failure();

    // Only now, since xmlsec1 would write into it.
    xmlNode* data = append(xmlAddNextSibling(value, append(root, "KeyInfo")), "X509Data");
    for (const Certificate& each : signing.signer.chain)
        append(data, "X509Certificate", {}, QString::fromLatin1(each.der().toBase64()));
    return strict::serialize(xml);
}

} // namespace

Result<QList<ZipItem>> withSignature(QList<ZipItem> items, const Signing& signing,
                                     const Progress& progress)
{
    if (signing.signer.chain.isEmpty())
        return Failure{Tr::tr("The key comes without its certificate.")};
    if (signatureMethodFor(signing.signer).isEmpty())
        return Failure{Tr::tr("Packages are signed with an RSA or ECDSA key, which this is not.")};
    const StrictPackage before(items);
    if (!before.faults().isEmpty())
        return Failure{before.faults().first()};

    const QString folder = "/package/services/digital-signature/";
    const QString name =
        folder + "xml-signature/" + QUuid::createUuid().toString(QUuid::Id128) + ".psdsxs";
    QString origin = before.targets("/", signatureRelationship("origin")).value(0);
    EntryEditor editor(std::move(items));
    Result<> linked = Done{};
    if (origin.isEmpty()) {
        origin = uniquePartName(folder + "origin.psdsor",
                                [&](const QString& each) { return before.find(each) != nullptr; });
        editor.put(origin, {});
        linked = announce(editor, "/", "origin", origin);
        if (linked && signing.policy.allowsChanges())
            linked = providePayloadLinks(editor, before);
    }
    if (linked)
        linked = announce(editor, origin, "signature", name);
    if (!linked)
        return linked.failure();
    const Result<QByteArray> signature =
        makeSignature(StrictPackage(editor.items()), origin, signing, progress);
    if (!signature)
        return signature.failure();
    editor.put(name, PartContent(*signature));
    return editor.items();
}

} // namespace nacre
