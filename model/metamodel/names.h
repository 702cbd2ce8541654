#pragma once

#include <QObject>
#include <QString>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace nacre {
Q_NAMESPACE

enum class Version : std::uint8_t { V30, V31, V32 };
inline constexpr std::array allVersions{Version::V30, Version::V31, Version::V32};

/// The classes of the metamodel, spelled as in its schemas: moc turns them into text.
enum class Class : std::uint8_t {
    // Abstract
    HasExtensions,
    Referable,
    Identifiable,
    HasKind,
    HasSemantics,
    Qualifiable,
    HasDataSpecification,
    SubmodelElement,
    DataElement,
    EventElement,
    AbstractLangString,
    DataSpecificationContent,
    // Concrete
    Environment,
    AssetAdministrationShell,
    Submodel,
    ConceptDescription,
    Property,
    MultiLanguageProperty,
    Range,
    File,
    Blob,
    ReferenceElement,
    SubmodelElementCollection,
    SubmodelElementList,
    Entity,
    RelationshipElement,
    AnnotatedRelationshipElement,
    Operation,
    BasicEventElement,
    Capability,
    AdministrativeInformation,
    AssetInformation,
    DataSpecificationIec61360,
    EmbeddedDataSpecification,
    EventPayload,
    Extension,
    Key,
    LangStringDefinitionTypeIec61360,
    LangStringNameType,
    LangStringPreferredNameTypeIec61360,
    LangStringShortNameTypeIec61360,
    LangStringTextType,
    LevelType,
    OperationVariable,
    Qualifier,
    Reference,
    Resource,
    SpecificAssetId,
    ValueList,
    ValueReferencePair,
    // Nacre's own, for what a file holds beyond the metamodel; see foreign.h
    Foreign,
    Misspelling,
};
Q_ENUM_NS(Class)

/// The attributes. A name means different things in different classes; the class table says what.
enum class Attr : std::uint8_t {
    Administration,
    Annotations,
    AssetAdministrationShells,
    AssetInformation,
    AssetKind,
    AssetType,
    Category,
    ConceptDescriptions,
    ContentType,
    CreatedAt,
    Creator,
    DataSpecification,
    DataSpecificationContent,
    DataType,
    DefaultThumbnail,
    Definition,
    DerivedFrom,
    Description,
    Direction,
    DisplayName,
    EmbeddedDataSpecifications,
    EntityType,
    Extensions,
    ExternalSubjectId,
    First,
    GlobalAssetId,
    Id,
    IdShort,
    InoutputVariables,
    InputVariables,
    IsCaseOf,
    Keys,
    Kind,
    Language,
    LastUpdate,
    LevelType,
    Max,
    MaxInterval,
    MessageBroker,
    MessageTopic,
    Min,
    MinInterval,
    Name,
    Nom,
    ObservableReference,
    ObservableSemanticId,
    Observed,
    OrderRelevant,
    OutputVariables,
    Path,
    Payload,
    PreferredName,
    Qualifiers,
    ReferredSemanticId,
    RefersTo,
    Revision,
    Second,
    SemanticId,
    SemanticIdListElement,
    ShortName,
    Source,
    SourceOfDefinition,
    SourceSemanticId,
    SpecificAssetIds,
    State,
    Statements,
    SubjectId,
    SubmodelElements,
    Submodels,
    SupplementalSemanticIds,
    Symbol,
    TemplateId,
    Text,
    TimeStamp,
    Topic,
    Typ,
    Type,
    TypeValueListElement,
    Unit,
    UnitId,
    UpdatedAt,
    Value,
    ValueFormat,
    ValueId,
    ValueList,
    ValueReferencePairs,
    ValueType,
    ValueTypeListElement,
    Version,
    // Nacre's own, last in every class; see foreign.h
    Foreign,
    Misspellings,
};
Q_ENUM_NS(Attr)

constexpr std::size_t classCount = static_cast<std::size_t>(Class::Misspelling) + 1;
constexpr std::size_t attrCount = static_cast<std::size_t>(Attr::Misspellings) + 1;

/// As in JSON's `modelType` and in key types: "SubmodelElementList".
const QString& nameOf(Class type);
/// As in both JSON and XML: "idShort".
const QString& nameOf(Attr attr);
/// "3.0", "3.1" or "3.2".
QString nameOf(Version version);

/// The same spellings in UTF-8, for the readers and writers.
std::string_view modelTypeOf(Class type);
std::string_view xmlTagOf(Class type);
std::string_view memberNameOf(Attr attr);

// These know the metamodel's names only, not Nacre's own.
std::optional<Class> classNamed(std::string_view modelType);
std::optional<Class> classNamed(QStringView modelType);
std::optional<Class> classWithXmlTag(std::string_view tag);
std::optional<Attr> attrNamed(std::string_view name);
std::optional<Version> versionNamed(QStringView name);

} // namespace nacre
