#include "model/package/zip_writer.h"
#include "model/tables/cell_reader.h"

#include <QBuffer>

using namespace nacre;

namespace {

/// A changed zip fails its checksum, so the input is packed as every part that has content.
QByteArray workbookAround(const QByteArray& xml)
{
    const auto text = [](const char* content) { return PartContent(QByteArray(content)); };
    QBuffer zip;
    zip.open(QIODevice::ReadWrite);
    std::ignore = writeZip(
        {{"_rels/.rels",
          text("<R><Relationship Type='/officeDocument' Target='workbook.xml'/></R>")},
         {"_rels/workbook.xml.rels",
          text("<R><Relationship Id='s' Target='a'/><Relationship Type='/styles' Target='a'/>"
               "<Relationship Type='/sharedStrings' Target='a'/></R>")},
         {"workbook.xml", text("<sheet name='A' id='s'/>")},
         {"a", PartContent(xml)}},
        zip);
    return zip.data();
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    const Result<tables::Workbook> book =
        tables::Workbook::read(bytes.startsWith('<') ? workbookAround(bytes) : bytes);
    tables::CellReader reader;
    for (const tables::Row& row : book ? book->sheets[0].rows.mid(0, 20) : QList<tables::Row>()) {
        for (const tables::Cell& cell : row.cells.mid(0, 20)) {
            for (const QString type :
                 {"xs:string", "xs:int", "xs:double", "xs:date", "xs:dateTime", "xs:time"}) {
                reader.learnFrom(cell, type);
                std::ignore = reader.read(cell, type, "kg");
            }
        }
    }
    return 0;
}
