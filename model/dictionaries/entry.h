#pragma once

#include <QMap>
#include <QStringList>

class QJsonObject;

namespace nacre::dictionaries {

/// By language tag.
using Texts = QMap<QString, QString>;

/// In `language`, or else in English, or else in any.
QString bestText(const Texts& texts, const QString& language);
/// On one line, and without the characters that XML cannot hold.
QString cleanText(const QString& text);
/// Does nothing for an empty text, or a language that has one.
void addText(Texts& texts, const QString& language, const QString& text);

/// One value of a value list.
struct Choice {
    QString id;
    Texts names = {};

    bool operator==(const Choice&) const = default;
};

/// A property or a class of a dictionary.
struct Entry {
    QString id;
    bool isClass = false;
    Texts names = {};
    Texts definitions = {};
    QStringList keywords = {};
    bool isDeprecated = false;

    // Of a property.
    QString dataType = {}; ///< Of IEC 61360, as "REAL_MEASURE". Empty if it is not known.
    QString unit = {};
    QString unitId = {};
    bool isRange = false;
    QString block = {}; ///< The class whose properties it holds, if it is a block.
    QList<Choice> choices = {};

    // Of a class.
    QString code = {}; ///< Such as "27130805".
    QStringList properties = {};

    // Of its dictionary.
    QString dictionary = {};
    QString system = {};
    QString release = {};

    /// The name, and the unit in brackets.
    QString label(const QString& language) const;
    /// All that it says about itself, in lines for people.
    QStringList details(const QString& language) const;
    /// Without what belongs to its dictionary. This is also how an index stores it.
    QJsonObject toJson() const;
    static Entry fromJson(const QJsonObject& json);
};

} // namespace nacre::dictionaries
