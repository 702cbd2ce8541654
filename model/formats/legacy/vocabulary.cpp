#include "model/formats/legacy/vocabulary.h"

#include <QHash>
#include <QMap>
#include <QSet>

namespace nacre::legacy {
namespace {

/// In lower case. A name that stands for several attributes does so in different classes.
const QMultiHash<QString, Attr>& attributesByName()
{
    static const auto table = [] {
        using enum Attr;
        QMultiHash<QString, Attr> names{
            {"annotation", Annotations},
            {"asset", GlobalAssetId},
            {"assetref", GlobalAssetId},
            {"constraints", Qualifiers},
            {"dataspecification", EmbeddedDataSpecifications},
            {"dataspecifications", EmbeddedDataSpecifications},
            {"definitions", Definition},
            {"descriptions", Description},
            {"displaynames", DisplayName},
            {"embeddeddataspecification", EmbeddedDataSpecifications},
            {"extension", Extensions},
            {"externalassetid", SpecificAssetIds},
            {"externalassetids", SpecificAssetIds},
            {"hasdataspecification", EmbeddedDataSpecifications},
            {"identification", Id},
            {"in", InputVariables},
            {"inoutputvariable", InoutputVariables},
            {"inputvariable", InputVariables},
            {"key", Name},
            {"mimetype", ContentType},
            {"out", OutputVariables},
            {"outputvariable", OutputVariables},
            {"preferrednames", PreferredName},
            {"qualifier", Qualifiers},
            {"qualifiertype", Type},
            {"qualifiervalue", Value},
            {"qualifiervalueid", ValueId},
            {"shortnames", ShortName},
            {"specificassetid", SpecificAssetIds},
            {"subjectid", ExternalSubjectId},
            {"submodelref", Submodels},
            {"submodelrefs", Submodels},
            {"thumbnail", DefaultThumbnail},
            {"valuereferencepair", ValueReferencePairs},
            {"valuereferencepairtypes", ValueReferencePairs},
        };
        for (int each = 0; each < static_cast<int>(Foreign); ++each)
            names.insert(nameOf(static_cast<Attr>(each)).toLower(), static_cast<Attr>(each));
        return names;
    }();
    return table;
}

/// "REAL_MEASURE" and "RealMeasure" fold alike, and so do "xs:int", "Int" and a schema's URI.
QString folded(const QString& literal)
{
    const QString name = literal.section('#', -1).section(':', -1).section('/', -1);
    return name.trimmed().toLower().remove('_');
}

} // namespace

const Field* fieldForOldName(Class type, const QString& name)
{
    for (auto [each, end] = attributesByName().equal_range(name.toLower()); each != end; ++each) {
        if (const Field* field = fieldOf(type, *each))
            return field;
    }
    return nullptr;
}

std::optional<Class> classForOldName(const QString& name)
{
    static const auto classes = [] {
        QHash<QString, Class> names{{"basicevent", Class::BasicEventElement},
                                    {"event", Class::BasicEventElement},
                                    {"isubmodelelement", Class::SubmodelElement},
                                    {"submodelelementstruct", Class::SubmodelElementCollection}};
        for (const Class base : {Class::Referable, Class::Identifiable, Class::SubmodelElement,
                                 Class::DataElement, Class::EventElement})
            names.insert(nameOf(base).toLower(), base);
        for (const Class type : concreteClassesOf(Class::Referable))
            names.insert(nameOf(type).toLower(), type);
        return names;
    }();
    const auto found = classes.constFind(name.trimmed().toLower());
    return found == classes.constEnd() ? std::nullopt : std::optional(*found);
}

QString literalFor(TextType type, const QString& old)
{
    static const QMap<std::pair<TextType, QString>, QString> renamed{
        {{TextType::AssetKind, "template"}, "Type"},
        {{TextType::ModellingKind, "type"}, "Template"},
        {{TextType::IecDataType, "url"}, "IRI"},
        {{TextType::IecDataType, "integer"}, "INTEGER_COUNT"},
        {{TextType::XsType, "bool"}, "xs:boolean"},
    };
    const QStringList& literals = ruleOf(type, Version::V30).literals;
    if (literals.contains(old))
        return old;
    const QString wanted = folded(old);
    for (const QString& literal : literals) {
        if (folded(literal) == wanted)
            return literal;
    }
    if (const std::optional<Class> named = classForOldName(old);
        named && literals.contains(nameOf(*named)))
        return nameOf(*named);
    return renamed.value({type, wanted});
}

QString widerValueType(const QString& old)
{
    const QString name = folded(old);
    if (name == u"datetimestamp")
        return "xs:dateTime";
    return name.endsWith(u"duration") ? "xs:duration" : "xs:string";
}

bool isWrapper(const QString& name)
{
    static const QSet<QString> names{"submodelElement", "dataElement", "qualifier",  "qualifiers",
                                     "constraint",      "langStrings", "langString", "extension",
                                     "reference",       "references",  "values",     "keys"};
    return names.contains(name);
}

} // namespace nacre::legacy
