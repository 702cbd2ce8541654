#include "model/catalogues/gaps.h"

#include "model/base/tr.h"

namespace nacre::catalogues {
namespace {

Notice noticeOf(Gap gap)
{
    switch (gap) {
    case Gap::Manufacturer:
        return {"no-manufacturer",
                Tr::tr("The catalogue names no manufacturer, so that is empty.")};
    case Gap::OrderCode:
        return {"no-order-code", Tr::tr("The catalogue lacks the manufacturer's article number, so "
                                        "the order code is empty.")};
    case Gap::Address:
        return {"no-address", Tr::tr("Fill in the manufacturer's address on the nameplate.")};
    case Gap::Unit:
        return {"no-unit", Tr::tr("A number has no unit or type in the catalogue or in your "
                                  "dictionaries, and is kept as text.")};
    case Gap::EtimUnit:
        return {"etim-unit",
                Tr::tr("A number has no unit in the catalogue. Its ETIM class may define one.")};
    case Gap::UnitCode:
        return {"unit-code", Tr::tr("A unit is given by an id whose symbol Nacre does not know.")};
    case Gap::OtherUnit:
        return {"other-unit", Tr::tr("The catalogue's unit is not that of the concept, so the "
                                     "value has a concept of its own.")};
    case Gap::Misfit:
        return {"misfit",
                Tr::tr("A value does not fit the type in the dictionary, and is kept as text.")};
    case Gap::Variants:
        return {"variants", Tr::tr("The variants of a feature are left out.")};
    case Gap::LongText:
        return {"long-text", Tr::tr("A text is cut to the 1,023 characters that an AAS allows.")};
    case Gap::DocumentFacts:
        return {"document-facts", Tr::tr("The catalogue does not state a document's class, version "
                                         "and status, so these are empty.")};
    case Gap::Link:
        return {"no-link", Tr::tr("A file has no web address, so only its name is kept. Say where "
                                  "the files are, or attach it.")};
    }
    return {};
}

} // namespace

void Gaps::add(Gap gap, const QString& place)
{
    if (auto& [count, first] = m_found[gap]; count++ == 0)
        first = place;
}

QList<Notice> Gaps::notices() const
{
    QList<Notice> all;
    for (const auto& [gap, found] : m_found.asKeyValueRange()) {
        const Notice notice = noticeOf(gap);
        all.append(
            {notice.code, Tr::tr("%1 (%2 ×, first at %3)")
                              .arg(notice.message, QString::number(found.first), found.second)});
    }
    return all;
}

} // namespace nacre::catalogues
