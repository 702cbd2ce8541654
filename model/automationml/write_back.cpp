#include "model/automationml/write_back.h"

#include "model/automationml/container.h"
#include "model/automationml/markup.h"
#include "model/base/tr.h"
#include "model/formats/encoding.h"
#include "model/metamodel/xs_value.h"

#include <QSet>
#include <QStringEncoder>

namespace nacre::aml {

namespace {

struct Splice {
    qsizetype begin;
    qsizetype end;
    QByteArray text;
};

/// Works out the splices on the document as UTF-8.
class ValueWriter
{
public:
    ValueWriter(const QByteArray& xml, const NewValues& values, bool isUnicode)
        : m_xml(xml), m_values(values), m_isUnicode(isUnicode)
    {}

    QList<Splice> splices()
    {
        QSet<const Object*> hosts;
        for (const Object* object : m_values.keys()) {
            for (; object->isInherited; object = object->parent)
                m_overridden.insert(object);
            hosts.insert(object);
        }
        for (const Object* host : std::as_const(hosts))
            change(*host);
        std::ranges::stable_sort(
            m_splices, {}, [](const Splice& each) { return std::pair(each.begin, each.end); });
        return m_splices;
    }

private:
    QByteArray escapedText(const QString& text) const
    {
        QString safe;
        for (const char32_t c : text.toUcs4()) {
            if (c == '<' || c == '>' || c == '&' || c == '"' || c < ' '
                || (c > 0x7e && !m_isUnicode))
                safe += QString("&#%1;").arg(static_cast<uint>(c));
            else
                safe += QString::fromUcs4(&c, 1);
        }
        return safe.toUtf8();
    }

    QByteArray valueMarkup(const Object& object, const QByteArray& prefix) const
    {
        return m_values.contains(&object) ? '<' + prefix + "Value>" + escapedText(m_values[&object])
                                                + "</" + prefix + "Value>"
                                          : QByteArray();
    }

    QByteArray overridesMarkup(const Object& parent, const QByteArray& prefix) const
    {
        const auto optional = [this](const QByteArray& name, const QString& text) {
            return text.isEmpty() ? QByteArray() : ' ' + name + "=\"" + escapedText(text) + '"';
        };
        QByteArray markup;
        for (const Object* child : parent.children) {
            if (m_overridden.contains(child))
                markup += '<' + prefix + "Attribute Name=\"" + escapedText(child->name) + '"'
                          + optional("AttributeDataType", child->dataType)
                          + optional("Unit", child->unitOfNewValue) + '>'
                          + valueMarkup(*child, prefix) + overridesMarkup(*child, prefix) + "</"
                          + prefix + "Attribute>";
        }
        return markup;
    }

    /// Where the schema wants it: before the first of these children, or else at the end.
    void insert(const Markup& element, const QByteArrayList& before, const QByteArray& text)
    {
        const auto next = std::ranges::find_if(
            element.children, [&](const Markup& child) { return before.contains(child.name); });
        const qsizetype position =
            next == element.children.end() ? element.contentEnd : next->begin;
        m_splices.append({position, position, text});
    }

    void fill(const Markup& element, const QByteArray& content)
    {
        if (element.isEmptyTag)
            m_splices.append({element.contentBegin, element.end,
                              '>' + content + "</" + element.prefix + element.name + '>'});
        else
            m_splices.append({element.contentBegin, element.contentEnd, content});
    }

    void change(const Object& host)
    {
        const Markup element = Markup::at(m_xml, host.offset);
        const QByteArray overrides = overridesMarkup(host, element.prefix);
        if (element.isEmptyTag) {
            fill(element, valueMarkup(host, element.prefix) + overrides);
            return;
        }
        const auto value = std::ranges::find(element.children, "Value", &Markup::name);
        if (value != element.children.end() && m_values.contains(&host))
            fill(*value, escapedText(m_values[&host]));
        else
            insert(element, {"RefSemantic", "Constraint", "Attribute"},
                   valueMarkup(host, element.prefix));
        insert(element,
               {"ExternalInterface", "InternalElement", "SupportedRoleClass", "InternalLink",
                "RoleRequirements", "MappingObject", "SystemUnitClass", "RoleClass",
                "InterfaceClass", "AttributeType"},
               overrides);
    }

    const QByteArray& m_xml;
    const NewValues& m_values;
    bool m_isUnicode;
    QSet<const Object*> m_overridden;
    QList<Splice> m_splices;
};

/// Carries the splices over to the document in its own encoding.
Result<QByteArray> spliced(const QByteArray& original, const QByteArray& utf8,
                           const NewValues& values)
{
    const bool isUtf8 = original.endsWith(utf8);
    const qsizetype units = isUtf8 ? utf8.size() : QString::fromUtf8(utf8).size();
    const qsizetype width = original.size() / std::max<qsizetype>(units, 1);
    const qsizetype mark = original.size() - width * units;
    const bool isSingleByte = width == 1 && mark == 0;
    const bool isUtf16 = width == 2 && (mark == 0 || mark == 2);
    if (!isUtf8 && !isSingleByte && !isUtf16)
        return Failure{
            Tr::tr("Nacre cannot write into a file of this encoding. Save it as UTF-8.")};
    QStringEncoder wide(original[mark] == 0 ? QStringEncoder::Utf16BE : QStringEncoder::Utf16LE);

    QByteArray result = original.left(mark);
    qsizetype doneInUtf8 = 0;
    qsizetype done = mark;
    const auto bytesUpTo = [&](qsizetype offset) {
        const QByteArrayView passed = QByteArrayView(utf8).sliced(doneInUtf8, offset - doneInUtf8);
        const qsizetype size = isUtf8 ? passed.size() : width * QString::fromUtf8(passed).size();
        doneInUtf8 = offset;
        return QByteArrayView(original).sliced(std::exchange(done, done + size), size);
    };
    for (const Splice& splice : ValueWriter(utf8, values, isUtf8 || width == 2).splices()) {
        result.append(bytesUpTo(splice.begin));
        result.append(isUtf8 || width == 1 ? splice.text
                                           : QByteArray(wide(QString::fromUtf8(splice.text))));
        bytesUpTo(splice.end);
    }
    return result.append(QByteArrayView(original).sliced(done));
}

} // namespace

Result<QByteArray> withValues(const QByteArray& file, const NewValues& values)
{
    for (const auto& [object, value] : values.asKeyValueRange()) {
        if (!xs::isXmlText(value))
            return Failure{Tr::tr("The value holds a character that XML forbids."), object->path()};
    }
    const Result<RootDocument> root = rootDocumentOf(file);
    if (!root)
        return root.failure();
    const Result<QByteArray> utf8 = decodeToUtf8(root->bytes);
    const Result<QByteArray> changed = utf8 ? spliced(root->bytes, *utf8, values) : utf8;
    return changed ? withRootDocument(file, {*changed, root->name}) : changed;
}

} // namespace nacre::aml
