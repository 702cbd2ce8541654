#include "model/base/ascii.h"

#include <QList>
#include <QRegularExpression>

namespace nacre {

QString transliterated(const QString& text)
{
    static const QList<std::pair<QString, QString>> spelledOut{
        {"ä", "ae"}, {"ö", "oe"}, {"ü", "ue"}, {"Ä", "Ae"}, {"Ö", "Oe"}, {"Ü", "Ue"}, {"ß", "ss"}};
    static const QRegularExpression marks("\\p{M}");
    QString plain = text.normalized(QString::NormalizationForm_C);
    for (const auto& [letter, spelling] : spelledOut)
        plain.replace(letter, spelling);
    return plain.normalized(QString::NormalizationForm_KD).remove(marks);
}

} // namespace nacre
