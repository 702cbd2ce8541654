#include "model/access_rules/notations.h"

#include <cstdlib>

using namespace nacre::access;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    const nacre::Result<RuleFile> file = readRules(QByteArray(data, static_cast<qsizetype>(size)));
    if (!file)
        return 0;
    const nacre::Result<RuleFile> text = readRules(toText(file->rules));
    // JSON respells numbers such as +1, so its second writing is compared with its first.
    const QByteArray written = toJson(file->rules);
    const nacre::Result<RuleFile> json = readRules(written);
    if (!text || text->rules != file->rules || !json || toJson(json->rules) != written)
        std::abort();
    if (const nacre::Result<RuleSet> fitted = fittedToSchema(file->rules))
        toJson(*fitted);
    return 0;
}
