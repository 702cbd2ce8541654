#include "model/dictionaries/dictionary.h"
#include "model/dictionaries/readers.h"

#include <QBuffer>

using namespace nacre::dictionaries;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    QByteArray bytes(data, static_cast<qsizetype>(size));
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    Collector collector;
    const nacre::Result<bool> isKnown = bytes.left(16).contains('<')
                                            ? readEclassXml(file, collector)
                                            : readEclassCsv(file, collector);
    const nacre::Result<Dictionary> index = Dictionary::fromIndex(
        isKnown && *isKnown ? Dictionary::indexOf({"Fuzzed"}, collector.resolve()) : bytes);
    if (!index)
        return 0;
    for (const bool forClasses : {false, true}) {
        for (const Dictionary::Hit hit : index->search("a", forClasses, 10))
            index->versionsOf(index->at(hit.position).id);
    }
    return 0;
}
