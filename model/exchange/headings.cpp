#include "model/exchange/headings.h"

namespace nacre::exchange {

Headings Headings::of(const tables::Sheet& sheet)
{
    constexpr qsizetype latest = 30;
    static const QList<std::pair<Column, QStringList>> known{
        {Column::Name,
         {"name", "label", "property", "parameter", "feature", "characteristic", "attribute",
          "bezeichnung", "merkmal", "eigenschaft"}},
        {Column::Language, {"language", "languageorlimit", "sprache", "spracheodergrenze"}},
        {Column::Value, {"value", "wert"}},
        {Column::Unit, {"unit", "einheit"}},
        {Column::Required, {"required", "pflicht"}},
        {Column::Help, {"help", "hilfe"}},
        {Column::Path, {"path", "idshortpath", "pfad"}},
        {Column::Exported, {"asexported", "wieexportiert"}}};
    for (Headings found{0}; found.row < std::min(sheet.rows.size(), latest);
         found = {found.row + 1}) {
        const tables::Row& row = sheet.rows[found.row];
        for (qsizetype place = row.cells.size() - 1; place >= 0; --place) {
            const QString word =
                row.wordsAt(place).toLower().removeIf([](QChar c) { return !c.isLetter(); });
            for (const auto& [column, words] : known) {
                if (words.contains(word))
                    found.places.insert(column, place);
            }
        }
        if (found.places.contains(Column::Value)
            && (found.places.contains(Column::Name) || found.places.contains(Column::Path)))
            return found;
    }
    return {};
}

} // namespace nacre::exchange
