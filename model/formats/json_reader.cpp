#include "model/formats/json_reader.h"

#include "model/base/tr.h"
#include "model/formats/encoding.h"
#include "model/formats/pieces.h"
#include "model/metamodel/version_fit.h"

namespace nacre {
namespace {

using Kind = JsonValue::Kind;
constexpr std::string_view modelTypeMember = "modelType";

/// An item of an unknown class. It is named after its modelType, as XML would name it.
Node foreignItem(JsonValue item)
{
    const Node foreign = readForeign(item);
    NodeList members = foreign.list(Attr::Foreign);
    const auto modelType = std::ranges::find_if(members, [](const Node& member) {
        return member.text(Attr::Name) == u"modelType" && member.has(Attr::Value)
               && foreignKindOf(member) == ForeignKind::Text;
    });
    if (modelType == members.end())
        return foreign;
    const QString name = modelType->text(Attr::Value);
    members.erase(modelType);
    return makeForeign(ForeignKind::Object, name, {}, members);
}

class JsonReader
{
public:
    explicit JsonReader(NodeAssembler& assembler, Progress progress = {}, Pieces* pieces = nullptr)
        : m_progress(std::move(progress)), m_assembler(assembler), m_pieces(pieces)
    {}

    bool isCancelled() const { return m_cancelled; }

    Node read(JsonValue object, Class expected)
    {
        if (object.kind() != Kind::Object || m_cancelled)
            return {};
        const std::optional<JsonValue> modelType =
            hasModelType(expected) ? object.member(modelTypeMember) : std::nullopt;
        const std::optional<Class> type = classOf(modelType, expected);
        if (!type)
            return {};
        if (isA(*type, Class::Referable) && ++m_referables % 1024 == 0)
            m_cancelled = !m_progress.proceed(object.position());

        NodeDraft draft(*type);
        const bool named = modelType && modelType->text() == modelTypeOf(*type);
        if (hasModelType(*type) && !named)
            draft.note(SlipKind::MissingModelType, modelTypeMember);
        for (const JsonValue member : object) {
            if (!named || member != *modelType)
                readMember(member, draft);
        }
        return m_assembler.finish(draft);
    }

private:
    static std::optional<Class> classOf(const std::optional<JsonValue>& modelType, Class expected)
    {
        // Tools often leave the modelType off the only content class that there is.
        if (!modelType && expected == Class::DataSpecificationContent)
            return Class::DataSpecificationIec61360;
        const std::optional<Class> named = modelType ? classNamed(modelType->text()) : std::nullopt;
        if (!named)
            return isAbstract(expected) ? std::nullopt : std::optional(expected);
        // An element of the wrong kind is still an element; the validator reports it.
        const Class family = expected == Class::DataElement ? Class::SubmodelElement : expected;
        return isA(*named, family) && !isAbstract(*named) ? named : std::nullopt;
    }

    void readMember(JsonValue member, NodeDraft& draft)
    {
        const Field* field = draft.openField(member.name());
        if (field && member.kind() == Kind::Null) {
            draft.note(SlipKind::Null, member.name());
        } else if (Value value = field ? readValue(member, *field, draft) : Value();
                   !isAbsent(value)) {
            draft.set(field->attr, std::move(value));
        } else {
            draft.keep(readForeign(member));
        }
    }

    /// Absent if the member has the wrong shape.
    Value readValue(JsonValue member, const Field& field, NodeDraft& draft)
    {
        if (field.shape == Shape::Object)
            return read(member, field.target);
        if (field.shape == Shape::List)
            return member.kind() == Kind::Array ? readList(member, field, draft) : Value();
        if (member.isContainer())
            return {};
        const bool wantsBoolean = field.text == TextType::Boolean;
        if (member.kind() != (wantsBoolean ? Kind::Boolean : Kind::String))
            draft.note(wantsBoolean ? SlipKind::TextForBoolean : SlipKind::LiteralForText,
                       member.name());
        return m_assembler.text(member.text());
    }

    NodeList readList(JsonValue array, const Field& field, NodeDraft& draft)
    {
        NodeList items;
        QList<Pieces::Gap> gaps;
        for (const JsonValue item : array) {
            if (m_cancelled)
                break;
            if (item.kind() == Kind::Null)
                draft.note(SlipKind::Null, array.name());
            else if (Node node = read(item, field.target))
                items.append(std::move(node));
            else if (const auto run = m_pieces ? m_pieces->runMarkedBy(item.text()) : std::nullopt)
                gaps.append({*run, items.size()});
            else
                items.append(foreignItem(item));
        }
        return gaps.isEmpty() ? items
                              : m_pieces->fill(items, gaps, std::bind_front(readRun, field));
    }

    static std::optional<NodeList> readRun(const Field& field, QByteArrayView run,
                                           NodeAssembler& assembler)
    {
        const Result<JsonDocument> json =
            JsonDocument::parse(QByteArray("[").append(run).append(']'));
        NodeDraft holder(field.owner);
        const NodeList items =
            json ? JsonReader(assembler).readList(json->root(), field, holder) : NodeList();
        return json && holder.isRegular() ? std::optional(items) : std::nullopt;
    }

    Progress m_progress;
    NodeAssembler& m_assembler;
    Pieces* m_pieces;
    qsizetype m_referables = 0;
    bool m_cancelled = false;
};

bool isEnvironment(JsonValue root)
{
    if (root.kind() != Kind::Object || root.member(modelTypeMember) || root.member("id"))
        return false;
    return root.begin() == root.end()
           || std::ranges::any_of(fieldsOf(Class::Environment), [&](const Field& field) {
                  return root.member(memberNameOf(field.attr)).has_value();
              });
}

/// Empty unless everything in `content` is a shell, submodel or concept.
NodeList readIdentifiables(JsonValue content, JsonReader& reader)
{
    NodeList found;
    if (content.kind() == Kind::Array) {
        for (const JsonValue item : content)
            found.append(reader.read(item, Class::Identifiable));
    } else {
        found.append(reader.read(content, Class::Identifiable));
    }
    return found.contains(Node()) ? NodeList() : found;
}

} // namespace

Result<Payload> readJson(JsonValue root, const Progress& progress, Pieces* pieces)
{
    NodeAssembler assembler(NodeAssembler::largeMemory);
    JsonReader reader(assembler, progress, pieces);
    Payload payload{.dialect = {.syntax = Syntax::Json}};
    if (isEnvironment(root))
        payload.environment = reader.read(root, Class::Environment);
    else if (const NodeList bare = readIdentifiables(root.member("result").value_or(root), reader);
             !bare.isEmpty())
        payload = wrapIntoEnvironment(bare, payload.dialect);

    if (reader.isCancelled())
        return Failure::cancellation();
    if (!payload.environment)
        return Failure{
            Tr::tr("This JSON is not an AAS file: it holds no shell, submodel or concept.")};
    payload.dialect.version = bestFittingVersion(payload.environment);
    return payload;
}

Node readJsonObject(JsonValue object, Class expected)
{
    NodeAssembler assembler;
    return JsonReader(assembler).read(object, expected);
}

Node readForeign(JsonValue value)
{
    const QString name = fromUtf8(value.name());
    if (!value.isContainer())
        return makeForeign(value.kind() == Kind::String ? ForeignKind::Text : ForeignKind::Literal,
                           name, fromUtf8(value.text()));
    NodeList children;
    for (const JsonValue child : value)
        children.append(readForeign(child));
    return makeForeign(value.kind() == Kind::Object ? ForeignKind::Object : ForeignKind::Array,
                       name, {}, children);
}

} // namespace nacre
