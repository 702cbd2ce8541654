#include "model/package/security/xml_signature.h"

#include "model/base/tr.h"

#include <QHash>

#include <openssl/err.h>
#include <openssl/rsa.h>
#include <openssl/x509.h>
#include <xmlsec/xmlsec.h>
// These need xmlsec.h before them.
#include <xmlsec/errors.h>
#include <xmlsec/openssl/crypto.h>
#include <xmlsec/openssl/evp.h>
#include <xmlsec/xmldsig.h>

namespace nacre {
namespace {

using SignatureContext = Owned<xmlSecDSigCtx, xmlSecDSigCtxDestroy>;

bool startXmlSec()
{
    static const bool started = [] {
        xmlSecErrorsDefaultCallbackEnableOutput(0);
        return xmlSecInit() == 0 && xmlSecOpenSSLInit() == 0;
    }();
    return started;
}

/// Leaves no way to XSLT, XPath, HMAC, MD5 or anything outside the document.
void restrictAlgorithms(xmlSecDSigCtx& context)
{
    context.flags |= XMLSEC_DSIG_FLAGS_IGNORE_MANIFESTS;
    context.enabledReferenceUris = xmlSecTransformUriTypeSameDocument;
    for (const xmlSecTransformId id :
         {xmlSecTransformInclC14NId, xmlSecTransformInclC14NWithCommentsId,
          xmlSecTransformExclC14NId, xmlSecTransformExclC14NWithCommentsId}) {
        xmlSecDSigCtxEnableReferenceTransform(&context, id);
        xmlSecDSigCtxEnableSignatureTransform(&context, id);
    }
    for (const xmlSecTransformId id :
         {xmlSecOpenSSLTransformSha1Id, xmlSecOpenSSLTransformSha256Id,
          xmlSecOpenSSLTransformSha384Id, xmlSecOpenSSLTransformSha512Id})
        xmlSecDSigCtxEnableReferenceTransform(&context, id);
    for (const xmlSecTransformId id :
         {xmlSecOpenSSLTransformRsaSha1Id, xmlSecOpenSSLTransformRsaSha256Id,
          xmlSecOpenSSLTransformRsaSha384Id, xmlSecOpenSSLTransformRsaSha512Id,
          xmlSecOpenSSLTransformEcdsaSha1Id, xmlSecOpenSSLTransformEcdsaSha256Id,
          xmlSecOpenSSLTransformEcdsaSha384Id, xmlSecOpenSSLTransformEcdsaSha512Id})
        xmlSecDSigCtxEnableSignatureTransform(&context, id);
}

/// With its key set, xmlsec1 takes none from KeyInfo. Null if the key is of no use.
SignatureContext contextFor(EVP_PKEY* key)
{
    if (!key || !startXmlSec())
        return nullptr;
    SignatureContext context(xmlSecDSigCtxCreate(nullptr));
    xmlSecKeyData* data = context ? xmlSecOpenSSLEvpKeyAdopt(key) : nullptr;
    if (!data)
        return nullptr;
    EVP_PKEY_up_ref(key);
    context->signKey = xmlSecKeyCreate();
    xmlSecKeySetValue(context->signKey, data);
    restrictAlgorithms(*context);
    return context;
}

const EVP_MD* digestOfRsaMethod(xmlSecTransformId method)
{
    const QHash<xmlSecTransformId, const EVP_MD*> digests{
        {xmlSecOpenSSLTransformRsaSha1Id, EVP_sha1()},
        {xmlSecOpenSSLTransformRsaSha256Id, EVP_sha256()},
        {xmlSecOpenSSLTransformRsaSha384Id, EVP_sha384()},
        {xmlSecOpenSSLTransformRsaSha512Id, EVP_sha512()}};
    return digests.value(method);
}

/// The DigestInfo of PKCS #1 in DER, but without the NULL that follows the algorithm.
QByteArray bareDigestInfo(const EVP_MD* algorithm, xmlSecBuffer* signedBytes)
{
    const auto tagged = [](char tag, const QByteArray& content) {
        return QByteArray(1, tag) + static_cast<char>(content.size()) + content;
    };
    QByteArray digest(EVP_MD_get_size(algorithm), 0);
    if (EVP_Digest(xmlSecBufferGetData(signedBytes), xmlSecBufferGetSize(signedBytes),
                   writableData(digest), nullptr, algorithm, nullptr)
        != 1)
        return {};
    const ASN1_OBJECT* id = OBJ_nid2obj(EVP_MD_get_type(algorithm));
    const QByteArray idBytes(reinterpret_cast<const char*>(OBJ_get0_data(id)),
                             static_cast<qsizetype>(OBJ_length(id)));
    constexpr char sequence = V_ASN1_SEQUENCE | V_ASN1_CONSTRUCTED;
    return tagged(sequence, tagged(sequence, tagged(V_ASN1_OBJECT, idBytes))
                                + tagged(V_ASN1_OCTET_STRING, digest));
}

bool referencesHold(xmlSecDSigCtx& context)
{
    const xmlSecSize count = xmlSecPtrListGetSize(&context.signedInfoReferences);
    for (xmlSecSize index = 0; index < count; ++index) {
        const auto* reference = static_cast<const xmlSecDSigReferenceCtx*>(
            xmlSecPtrListGetItem(&context.signedInfoReferences, index));
        if (reference->status != xmlSecDSigStatusSucceeded)
            return false;
    }
    return count > 0;
}

/// Some RSA signers leave out that NULL. Java accepts this, and OpenSSL does not. The whole block
/// is compared and nothing in it is parsed, so it gives a forger no room.
bool holdsWithBareDigestInfo(xmlSecDSigCtx& context, EVP_PKEY* key)
{
    xmlSecBuffer* signedBytes = xmlSecDSigCtxGetPreSignBuffer(&context);
    const EVP_MD* algorithm =
        context.signMethod ? digestOfRsaMethod(context.signMethod->id) : nullptr;
    if (!algorithm || !signedBytes || xmlSecBufferGetSize(signedBytes) == 0
        || !referencesHold(context))
        return false;
    const QByteArray expected = bareDigestInfo(algorithm, signedBytes);
    const QByteArray value =
        QByteArray::fromBase64(strict::textIn(context.signValueNode).toLatin1());
    const Owned<EVP_PKEY_CTX, EVP_PKEY_CTX_free> check(EVP_PKEY_CTX_new(key, nullptr));
    return check && !expected.isEmpty() && EVP_PKEY_verify_init(check.get()) == 1
           && EVP_PKEY_CTX_set_rsa_padding(check.get(), RSA_PKCS1_PADDING) == 1
           && EVP_PKEY_verify(check.get(), unsignedData(value), value.size(),
                              unsignedData(expected), expected.size())
                  == 1;
}

bool registerIdsBelow(xmlNode* element)
{
    if (xmlAttr* id = xmlHasNsProp(element, reinterpret_cast<const xmlChar*>("Id"), nullptr)) {
        const QByteArray value = strict::attribute(element, "Id").toUtf8();
        if (!xmlAddID(nullptr, element->doc, unsignedData(value), id))
            return false;
    }
    return std::ranges::all_of(strict::elementsIn(element), registerIdsBelow);
}

} // namespace

bool registerIds(const strict::Xml& signature)
{
    return registerIdsBelow(strict::rootOf(signature));
}

bool signedInfoHolds(const strict::Xml& signature, const Certificate& signer)
{
    EVP_PKEY* key = X509_get0_pubkey(signer.handle());
    const SignatureContext context = contextFor(key);
    if (context)
        context->flags |= XMLSEC_DSIG_FLAGS_STORE_SIGNATURE;
    const bool holds =
        context && xmlSecDSigCtxVerify(context.get(), strict::rootOf(signature)) == 0
        && (context->status == xmlSecDSigStatusSucceeded || holdsWithBareDigestInfo(*context, key));
    ERR_clear_error();
    return holds;
}

QString signatureMethodFor(const Identity& signer)
{
    const QString base = "http://www.w3.org/2001/04/xmldsig-more#";
    if (EVP_PKEY_is_a(signer.key.get(), "RSA"))
        return base + "rsa-sha256";
    return EVP_PKEY_is_a(signer.key.get(), "EC") ? base + "ecdsa-sha256" : QString();
}

Result<> signSignedInfo(const strict::Xml& signature, const Identity& signer)
{
    const SignatureContext context = contextFor(signer.key.get());
    if (!context || !registerIds(signature)
        || xmlSecDSigCtxSign(context.get(), strict::rootOf(signature)) != 0)
        return Failure{Tr::tr("Cannot sign with this key: %1.").arg(takeOpenSslError())};
    return Done{};
}

} // namespace nacre
