#include "model/formats/enumerations.h"

#include <QMap>

namespace nacre {
namespace {

const QMap<TextType, QString>& enumerationNames()
{
    static const QMap<TextType, QString> names{
        {TextType::AssetKind, "AssetKind"},
        {TextType::Direction, "Direction"},
        {TextType::ElementKind, "AasSubmodelElements"},
        {TextType::EntityType, "EntityType"},
        {TextType::EventState, "StateOfEvent"},
        {TextType::IecDataType, "DataTypeIec61360"},
        {TextType::KeyType, "KeyTypes"},
        {TextType::ModellingKind, "ModellingKind"},
        {TextType::QualifierKind, "QualifierKind"},
        {TextType::ReferenceType, "ReferenceTypes"},
        {TextType::XsType, "DataTypeDefXsd"},
    };
    return names;
}

} // namespace

QString enumerationNameOf(TextType type)
{
    return enumerationNames().value(type);
}

QList<TextType> allEnumerations()
{
    return enumerationNames().keys();
}

const QStringList& allLiteralsOf(TextType type)
{
    // OPC UA numbers them by position, so what a version adds to 3.1 comes last.
    static const QStringList assetKinds = [] {
        QStringList kinds = ruleOf(TextType::AssetKind, Version::V31).literals
                            + ruleOf(TextType::AssetKind, allVersions.back()).literals;
        kinds.removeDuplicates();
        return kinds;
    }();
    return type == TextType::AssetKind ? assetKinds : ruleOf(type, allVersions.back()).literals;
}

QString symbolOf(const QString& literal)
{
    const QString name = literal.section(':', -1).replace("URI", "Uri");
    const bool isCapitals = name == name.toUpper();
    QString symbol;
    for (const QString& word : name.split('_', Qt::SkipEmptyParts))
        symbol += word.front().toUpper() + (isCapitals ? word.mid(1).toLower() : word.mid(1));
    return symbol;
}

} // namespace nacre
