#include "model/editing/transaction.h"
#include "model/storage/file_formats.h"
#include "model/storage/loading.h"
#include "model/storage/sample.h"
#include "model/storage/saving.h"
#include "tests/benchmarks/suite/measuring.h"
#include "tests/benchmarks/suite/suites.h"

#include <QFileInfo>
#include <QRandomGenerator>

namespace nacre::bench {

namespace {

template <typename T>
T must(const Result<T>& result)
{
    if (!result)
        qFatal("%s", qPrintable(result.failure().message()));
    return *result;
}

/// Adds `count` attachments with this content.
void saveWith(Snapshot snapshot, const PartContent& content, int count, const QString& path)
{
    Transaction change(std::move(snapshot));
    for (int index = 0; index < count; ++index) {
        Attachment file =
            Attachment::make(change.package().nameForNewFile("video.mp4"), "video/mp4", {});
        file.part.content = content;
        change.putPart(file);
    }
    must(saveFile(change.snapshot(), path, aasxFormat));
}

/// 50 MB that cannot be compressed. It lies in a zip, so copying it there takes no compressing.
PartContent noise()
{
    QByteArray bytes(50'000'000, 0);
    QRandomGenerator(1).fillRange(reinterpret_cast<quint32*>(bytes.data()), bytes.size() / 4);
    saveWith(sampleDocument(), PartContent(bytes), 1, "noise.aasx");
    return must(loadFile("noise.aasx"))
        .snapshot.package.findByValue("/aasx/files/video.mp4")
        ->part.content;
}

void checkZip64(const PartContent& content)
{
    saveWith(sampleDocument(), content, 90, "huge.aasx");
    changeAndSave("huge.aasx", "huge.aasx");
    const QList<Attachment> files = must(loadFile("huge.aasx")).snapshot.package.attachments();
    const auto isWhole = [](const Attachment& each) {
        return static_cast<bool>(each.part.content.stream([](QByteArrayView) { return true; }));
    };
    printLine(
        QString("  A package of %1 MB, changed, saved and read back: %2")
            .arg(QFileInfo("huge.aasx").size() / 1'000'000)
            .arg(files.size() == 93 && std::ranges::all_of(files, isWhole) ? "ok" : "MISSED"));
}

} // namespace

void changeAndSave(const QString& path, const QString& target)
{
    Transaction change(must(loadFile(path)).snapshot);
    change.set({{Attr::Submodels, 0}, {Attr::SubmodelElements, 0}}, Attr::Value,
               "https://example.com/changed");
    must(saveFile(change.snapshot(), target, aasxFormat));
}

void compareAttachments()
{
    const PartContent content = noise();
    saveWith(sampleDocument(), content, 0, "light.aasx");
    saveWith(sampleDocument(), content, 20, "heavy.aasx");
    printHeading("A package with 1 GB of attachments");
    const QString cli = program("nacre-cli");
    const QList<Cost> opening =
        measure({{cli, "info", "heavy.aasx"}, {cli, "info", "light.aasx"}}, 15);
    printRatio("open, against one without", opening[0].seconds, opening[1].seconds, "s", 1.2);

    // Saving waits until the data is on the disk, so the copy must too.
    const QList<Cost> saving =
        measure({{program("nacre-bench"), "--save", "heavy.aasx", "saved.aasx"},
                 {"sh", "-c", "cp --reflink=never heavy.aasx copy.aasx && sync copy.aasx"},
                 {program("nacre-bench"), "--save", "light.aasx", "saved-light.aasx"}},
                5);
    printRatio("save one value, against copying", saving[0].seconds, saving[1].seconds, "s", 1.5);
    printFigure("save, more memory", saving[0].megabytes - saving[2].megabytes, "MB", 100);

    qputenv("NACRE_KEY_PASSWORD", "bench");
    measure({{"openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=Benchmark",
              "-keyout", "key.pem", "-out", "cert.pem"},
             {"openssl", "pkcs12", "-export", "-inkey", "key.pem", "-in", "cert.pem", "-out",
              "key.p12", "-passout", "env:NACRE_KEY_PASSWORD"}},
            1);
    const QList<Cost> signing =
        measure({{cli, "sign", "heavy.aasx", "saved.aasx", "--key", "key.p12"},
                 {cli, "verify", "saved.aasx"}},
                1);
    printFigure("sign, more memory", signing[0].megabytes - opening[1].megabytes, "MB", 100);
    printFigure("verify, more memory", signing[1].megabytes - opening[1].megabytes, "MB", 100);
    for (const char* name : {"heavy.aasx", "copy.aasx", "saved.aasx"})
        QFile::remove(name);
    checkZip64(content);
}

} // namespace nacre::bench
