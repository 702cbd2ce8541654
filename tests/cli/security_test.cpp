#include "model/storage/saving.h"
#include "tests/cli/run_cli.h"
#include "tests/support/fixtures.h"
#include "tests/support/test_runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMessageAuthenticationCode>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QtEndian>

namespace nacre::test {

/// Keys and the other side's files come from the openssl command.
class SecurityTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_stored =
        QFileInfo("tests/data/stored-2/protected-parts.aasx").absoluteFilePath();
    const QString m_oracle = sharedData("../tools/OpcSignature.java");

    static QByteArray outputOf(const QString& program, const QStringList& arguments)
    {
        QProcess process;
        process.start(program, arguments);
        process.waitForFinished(-1);
        if (process.exitCode() != 0)
            QTest::qFail(process.readAllStandardError() + process.readAllStandardOutput(), __FILE__,
                         __LINE__);
        return process.readAllStandardOutput();
    }

    static QByteArray openssl(const QString& line) { return outputOf("openssl", line.split(' ')); }

    static CliRun cli(const QString& line, const QString& password = "geheim")
    {
        QProcessEnvironment environment;
        environment.insert("NACRE_KEY_PASSWORD", password);
        return runCli(line.split(' '), environment);
    }

    static QJsonValue firstSignature(const QString& arguments)
    {
        return QJsonDocument::fromJson(cli("verify --json " + arguments).output)["signatures"][0];
    }

private slots:
    void initTestCase()
    {
        QVERIFY(QDir::setCurrent(m_folder.path()));
        VERIFY_OK(saveFile(motor(), "motor.aasx", aasxFormat));
        const QString request = "req -x509 -nodes -keyout %1.key -out %1.pem -subj /CN=%1 -newkey ";
        const QString curve = "ec -pkeyopt ec_paramgen_curve:P-256";
        openssl(request.arg("ca") + curve);
        openssl(request.arg("rsa") + "rsa:2048 -CA ca.pem -CAkey ca.key");
        openssl(request.arg("ec") + curve + " -CA ca.pem -CAkey ca.key");
        openssl("pkcs12 -export -in rsa.pem -inkey rsa.key -certfile ca.pem -out rsa.p12 -passout "
                "pass:geheim");
        openssl("pkey -in ec.key -aes256 -out locked.key -passout pass:geheim");
        QCOMPARE(cli("sign motor.aasx signed.aasx --key rsa.p12").status, 0);
    }

    void cleanupTestCase() { QDir::setCurrent(QDir::tempPath()); }

    void verifyExitsWith0OnlyForATrustedSigner()
    {
        QCOMPARE(cli("verify --trust ca.pem signed.aasx").status, 0);
        QCOMPARE(cli("verify signed.aasx").status, 1);
        QCOMPARE(cli("verify motor.aasx").status, 1);
        QCOMPARE(cli("verify ca.pem").status, 2);
    }

    void pemAndEcdsaAddASignature()
    {
        QVERIFY(cli("sign signed.aasx two.aasx --key locked.key").messages.contains("--cert"));
        QCOMPARE(cli("sign signed.aasx two.aasx --key locked.key --cert ec.pem --final").status, 0);
        const CliRun run = cli("verify --trust ca.pem two.aasx");
        QCOMPARE(run.status, 0);
        QVERIFY(run.output.startsWith("Signed by rsa; ec.") && run.output.contains("ECDSA-SHA256"));
        QCOMPARE(cli("sign two.aasx three.aasx --key rsa.p12").status, 2);
        QCOMPARE(cli("sign two.aasx three.aasx --key rsa.p12 --replace").status, 0);
    }

    void aWrongPasswordWritesNothing()
    {
        QVERIFY(cli("sign motor.aasx no.aasx --key rsa.p12", "wrong")
                    .messages.contains("password is wrong"));
        QVERIFY(!QFile::exists("no.aasx"));
    }

    void aRevocationListCountsWhereItIsSupplied()
    {
        writeFile("index", "");
        writeFile("ca.conf", "[ca]\ndefault_ca=c\n[c]\ndatabase=index\ndefault_md=sha256\n"
                             "default_crl_days=1\ncertificate=ca.pem\nprivate_key=ca.key\n");
        openssl("ca -config ca.conf -gencrl -out before.crl");
        openssl("ca -config ca.conf -revoke rsa.pem");
        openssl("ca -config ca.conf -gencrl -out after.crl");
        QCOMPARE(firstSignature("--trust ca.pem signed.aasx")["revocation"], "not-checked");
        QCOMPARE(firstSignature("--trust ca.pem --trust before.crl signed.aasx")["revocation"],
                 "not-revoked");
        QCOMPARE(firstSignature("--trust ca.pem --trust after.crl signed.aasx")["revocation"],
                 "revoked");
        QVERIFY(cli("verify --trust ca.pem --trust after.crl signed.aasx")
                    .output.contains("with a certificate that has been revoked"));
        QCOMPARE(cli("verify --trust ca.pem --trust after.crl signed.aasx").status, 1);
    }

    void convertSaysWhenItDropsASignature()
    {
        QCOMPARE(cli("convert signed.aasx copy.aasx").messages, "");
        QCOMPARE(readFile("copy.aasx"), readFile("signed.aasx"));
        QVERIFY(cli("convert --payload json signed.aasx copy.aasx").messages.contains("signature"));
    }

    void anIndependentSignerAgreesBothWays()
    {
        if (m_oracle.isEmpty() || QStandardPaths::findExecutable("java").isEmpty())
            QSKIP("Needs the reference material and a JDK.");
        const QByteArray verdict = outputOf("java", {m_oracle, "verify", "signed.aasx"});
        QVERIFY2(verdict.startsWith("INTACT") && verdict.contains("dotnet=ok"), verdict);
        outputOf("java", {m_oracle, "sign", "motor.aasx", "theirs.aasx", "rsa.p12", "geheim"});
        QCOMPARE(cli("verify --trust ca.pem theirs.aasx").status, 0);
    }

    void aPolicyAllowsWhatItNames()
    {
        writeFile("note.txt", "Delivered.");
        QCOMPARE(cli("sign motor.aasx no.aasx --key rsa.p12 --allow values").status, 2);
        QCOMPARE(
            cli("sign motor.aasx open.aasx --key rsa.p12 --allow attachments,thumbnail").status, 0);
        QCOMPARE(cli("verify --trust ca.pem open.aasx").status, 0);
        QCOMPARE(firstSignature("open.aasx")["policy"], (QJsonArray{"attachments", "thumbnail"}));
        QVERIFY(firstSignature("signed.aasx")["policy"].isNull());

        QCOMPARE(cli("attach open.aasx more.aasx note.txt").messages, "");
        const CliRun run = cli("verify --json --trust ca.pem more.aasx");
        const QJsonDocument json = QJsonDocument::fromJson(run.output);
        QCOMPARE(run.status, 1);
        QCOMPARE(json["verdict"], "partial");
        QVERIFY(json["allowed"].toArray().contains("/aasx/files/note.txt"));
        QCOMPARE(cli("verify --accept-allowed --trust ca.pem more.aasx").status, 0);
        QCOMPARE(cli("verify --accept-allowed more.aasx").status, 1);
        QVERIFY(cli("attach signed.aasx less.aasx note.txt").messages.contains("signature"));
        QCOMPARE(cli("verify --accept-allowed --trust ca.pem less.aasx").status, 1);
    }

    void encryptingOpensNoWayAroundAPolicy()
    {
        writeFile("note.txt", "Delivered.");
        writeFile("manual.txt.p7m", "It would become the manual.");
        cli("sign motor.aasx open.aasx --key rsa.p12 --allow attachments");
        cli("attach open.aasx more.aasx manual.txt.p7m");
        QCOMPARE(cli("verify --accept-allowed --trust ca.pem more.aasx").status, 1);
        QCOMPARE(cli("attach open.aasx open.aasx manual.txt.p7m").status, 2);
        QCOMPARE(cli("encrypt motor.aasx locked.aasx --for rsa.pem --submodel Data").status, 0);
        cli("sign locked.aasx open.aasx --key rsa.p12 --allow attachments");
        cli("attach open.aasx more.aasx note.txt");
        QCOMPARE(cli("verify --accept-allowed --trust ca.pem more.aasx").status, 1);
    }

    void anIndependentVerifierFollowsAPolicy()
    {
        if (m_oracle.isEmpty() || QStandardPaths::findExecutable("java").isEmpty())
            QSKIP("Needs the reference material and a JDK.");
        writeFile("note.txt", "Delivered.");
        cli("sign motor.aasx open.aasx --key rsa.p12 --allow attachments,thumbnail,properties");
        cli("attach open.aasx more.aasx note.txt");
        const QByteArray verdict = outputOf("java", {m_oracle, "verify", "more.aasx"});
        QVERIFY2(verdict.startsWith("PARTIAL") && verdict.contains("dotnet=ok")
                     && verdict.contains("unsigned-parts=[/aasx/files/note.txt]"),
                 verdict);
    }

    void opensslReadsOursAndWeReadIts()
    {
        QCOMPARE(cli("encrypt signed.aasx ours.p7m --for rsa.pem --for ec.pem").status, 0);
        QVERIFY(openssl("cms -cmsout -print -inform DER -in ours.p7m").contains("aes-256-gcm"));
        for (const QString name : {"rsa", "ec"})
            QCOMPARE(
                openssl(
                    QString(
                        "cms -decrypt -binary -inform DER -in ours.p7m -recip %1.pem -inkey %1.key")
                        .arg(name)),
                readFile("signed.aasx"));
        for (const QString form : {"DER", "PEM", "SMIME"}) {
            openssl("cms -encrypt -binary -aes-256-gcm -in motor.aasx -out theirs.p7m -outform "
                    + form + " rsa.pem");
            QCOMPARE(cli("decrypt theirs.p7m plain.aasx --key rsa.p12").messages, "");
            QCOMPARE(readFile("plain.aasx"), readFile("motor.aasx"));
        }
    }

    void partsAreEncryptedAndDecryptedByName()
    {
        QCOMPARE(cli("encrypt motor.aasx locked.aasx --for rsa.pem --for ec.pem --submodel Data")
                     .messages,
                 "");
        QCOMPARE(QJsonDocument::fromJson(cli("info --json locked.aasx").output)["encrypted"],
                 QJsonArray{"/aasx/files/Data.aasx.p7m"});
        QCOMPARE(cli("validate --strict locked.aasx").status, 0);
        QCOMPARE(cli("decrypt --parts locked.aasx no.aasx --key ca.key").status, 2);
        QCOMPARE(cli("decrypt --parts locked.aasx back.aasx --key ec.key").messages, "");
        QCOMPARE(unzip(readFile("back.aasx")), unzip(readFile("motor.aasx")));
        QCOMPARE(cli("encrypt motor.aasx no.json --for rsa.pem --submodel Data").status, 2);
        QCOMPARE(cli("encrypt motor.aasx no.aasx --for rsa.pem --attachment none.txt").status, 2);
        QCOMPARE(cli("decrypt --parts motor.aasx no.aasx --key rsa.p12").status, 2);
        QVERIFY(!QFile::exists("no.aasx") && !QFile::exists("no.json"));
    }

    void opensslReadsOurPartsAndWeReadIts()
    {
        QCOMPARE(cli("encrypt motor.aasx locked.aasx --for rsa.pem --attachment manual.txt").status,
                 0);
        writeFile("part.p7m", unzip(readFile("locked.aasx"))["aasx/files/manual.txt.p7m"]);
        QCOMPARE(
            openssl("cms -decrypt -binary -inform DER -in part.p7m -recip rsa.pem -inkey rsa.key"),
            "Keep it dry.");
        writeFile("note.txt", "Delivered.");
        openssl("cms -encrypt -binary -aes-256-cbc -in note.txt -out note.txt.p7m -outform DER "
                "rsa.pem");
        QCOMPARE(cli("attach motor.aasx theirs.aasx note.txt.p7m").status, 0);
        QCOMPARE(cli("decrypt --parts theirs.aasx back.aasx --key rsa.p12").messages, "");
        QCOMPARE(unzip(readFile("back.aasx"))["aasx/files/note.txt"], "Delivered.");
    }

    void aStoredPolicyAndStandInKeepTheirMeaning()
    {
        writeFile("stored.aasx", readFile(m_stored));
        const QJsonDocument json = QJsonDocument::fromJson(cli("verify --json stored.aasx").output);
        QCOMPARE(json["verdict"], "partial");
        QVERIFY(json["signatures"][0]["policy"].toArray().contains("attachments"));
        // The encrypted submodel may name that file.
        QVERIFY(!json["allowed"].toArray().contains("/aasx/files/note.txt"));
        QVERIFY(cli("info stored.aasx").output.endsWith("  Data\n"));
    }

    void packageExplorersEncryptionOpens()
    {
        const auto encoded = [](const QByteArray& bytes) {
            return bytes.toBase64(QByteArray::Base64UrlEncoding | QByteArray::OmitTrailingEquals);
        };
        const QByteArray macKey(32, 'm');
        const QByteArray key(32, 'k');
        const QByteArray vector(16, 'v');
        writeFile("secret", macKey + key);
        writeFile("plain", R"({"file": " )" + readFile("motor.aasx").toBase64() + R"( "})");
        const QByteArray header = encoded(R"({"alg":"RSA-OAEP-256","enc":"A256CBC-HS512"})");
        const QByteArray wrapped =
            openssl("pkeyutl -encrypt -certin -inkey rsa.pem -in secret -pkeyopt "
                    "rsa_padding_mode:oaep -pkeyopt rsa_oaep_md:sha256");
        const QByteArray text =
            openssl("enc -aes-256-cbc -in plain -K " + key.toHex() + " -iv " + vector.toHex());
        QByteArray bits(8, 0);
        qToBigEndian<quint64>(header.size() * 8, bits.data());
        const QByteArray tag = QMessageAuthenticationCode::hash(header + vector + text + bits,
                                                                macKey, QCryptographicHash::Sha512);
        const QByteArray start =
            QByteArrayList{header, encoded(wrapped), encoded(vector), encoded(text)}.join('.')
            + '.';
        writeFile("motor.aasx2", start + encoded(tag.left(32)));
        QCOMPARE(cli("decrypt motor.aasx2 two.aasx --key rsa.p12").messages, "");
        QCOMPARE(readFile("two.aasx"), readFile("motor.aasx"));
        writeFile("motor.aasx2", start + encoded(tag.right(32)));
        QCOMPARE(cli("decrypt motor.aasx2 two.aasx --key rsa.p12").status, 2);
    }

    void extractSignsEncryptsAndKeepsItsProfile()
    {
        QCOMPARE(cli("extract motor.aasx out.aasx.p7m --include Data/Title --language de --key "
                     "rsa.p12 --for rsa.pem --save-profile p.json")
                     .messages,
                 "");
        QCOMPARE(cli("decrypt out.aasx.p7m out.aasx --key rsa.p12").status, 0);
        QCOMPARE(cli("verify --trust ca.pem out.aasx").status, 0);
        const QByteArray payload = unzip(readFile("out.aasx"))["aasx/data.xml"];
        QVERIFY(payload.contains("Antrieb") && !payload.contains("Drive"));
        QCOMPARE(cli("extract motor.aasx --profile p.json").output, cli("extract out.aasx").output);
        QVERIFY(cli("extract motor.aasx x.aasx --exclude Data/Limtis")
                    .messages.contains("no “Data/Limtis”"));
        QVERIFY(!QFile::exists("x.aasx"));
    }
};

NACRE_TEST(SecurityTest)

} // namespace nacre::test

#include "security_test.moc"
