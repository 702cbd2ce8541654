#include "model/catalogues/bmecat.h"

#include <QBuffer>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    QByteArray bytes(data, static_cast<qsizetype>(size));
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    const auto take = [](const nacre::catalogues::Article& article) -> nacre::Result<> {
        article.searchText();
        return nacre::Done{};
    };
    static_cast<void>(nacre::catalogues::readCatalogue(file, {take}));
    return 0;
}
