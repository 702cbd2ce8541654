#include "model/validation/problem.h"

#include "model/base/tr.h"
#include "model/metamodel/traversal.h"

namespace nacre {
namespace {

Problem summaryOf(const QList<Problem>& group)
{
    const Problem& first = group.first();
    Problem line{first.severity, first.code,   first.topic,
                 Path(),         std::nullopt, first.summary(static_cast<int>(group.size()))};
    if (!first.isFixable(Fix::Use::OnRequest))
        return line;
    const auto applyAll = [group](const FixSite& site) {
        for (const Problem& each : group) {
            if (each.isFixable(Fix::Use::OnRequest))
                each.fixes.first().apply({site.change, each.path, site.ids, site.resolver});
        }
    };
    return line.offer({first.fixes.first().label, applyAll, Fix::Use::OnRequest});
}

} // namespace

QString Problem::title() const
{
    return Tr::tr(topic);
}

Problem& Problem::offer(Fix fix)
{
    if (fix.apply)
        fixes.append(std::move(fix));
    return *this;
}

Problem& Problem::offerAll(const QList<Fix>& several)
{
    for (const Fix& fix : several)
        offer(fix);
    return *this;
}

bool Problem::isFixable(Fix::Use boldest) const
{
    return !fixes.isEmpty() && fixes.first().use <= boldest;
}

QList<Problem> problemsOf(const QList<Notice>& notices)
{
    QList<Problem> problems;
    for (const Notice& notice : notices)
        problems.append({Severity::Warning, notice.code,
                         QT_TRANSLATE_NOOP("nacre", "Oddity of the file as it was opened"), Path(),
                         std::nullopt, notice.message});
    return problems;
}

QList<Problem> summarised(QList<Problem> problems)
{
    QList<Problem> lines;
    QList<QList<Problem>> groups;
    for (Problem& problem : problems) {
        if (!problem.summary) {
            lines.append(std::move(problem));
            continue;
        }
        const auto group = std::ranges::find(
            groups, problem.summary, [](const QList<Problem>& each) { return each[0].summary; });
        (group == groups.end() ? groups.emplaceBack() : *group).append(std::move(problem));
    }
    for (const QList<Problem>& group : std::as_const(groups)) {
        const Problem line = group.size() == 1 ? group.first() : summaryOf(group);
        lines.insert(std::ranges::upper_bound(lines, line.path, {}, &Problem::path), line);
    }
    return lines;
}

qsizetype countErrors(const QList<Problem>& problems)
{
    return std::ranges::count_if(problems, &Problem::isError);
}

QString fieldPathOf(const Node& environment, const Path& path, std::optional<Attr> attr)
{
    QStringList parts;
    for (const Step step : path.mid(enclosingReferable(environment, path).size()))
        parts.append(nameOf(step.attr) + (step.index < 0 ? "" : QString("[%1]").arg(step.index)));
    if (attr)
        parts.append(nameOf(*attr));
    return parts.join('.');
}

QString excerpt(const QString& text)
{
    constexpr qsizetype longest = 100;
    QString start = text.left(longest);
    if (text.size() > longest)
        start = (start.back().isHighSurrogate() ? start.chopped(1) : start) + u'…';
    for (QChar& c : start) {
        if (c.category() == QChar::Other_Control)
            c = c.isSpace() ? QChar::Space : QChar::ReplacementCharacter;
    }
    return start;
}

} // namespace nacre
