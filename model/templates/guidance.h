#pragma once

#include "model/templates/library.h"

// Which part of a template an instance's element stands for, and what follows from that.

namespace nacre {

/// The slot, among those of `containerSlot`, that the element in `step` fills. Null if the
/// template has no place for it.
const Slot* slotOf(const Node& container, Step step, const Slot& containerSlot);
/// Whether the element has the slot's semanticId, or one that is as good.
bool hasMeaningOf(const Node& element, const Slot& slot);

/// A slot, and the template that keeps it alive.
struct TemplatePart {
    TemplatePtr source;
    const Slot* slot = nullptr;

    explicit operator bool() const { return slot != nullptr; }
};

/// For the submodel or element at `path`.
TemplatePart templatePartAt(const TemplateLibrary& library, const Node& environment,
                            const Path& path);

/// Whether a sibling that excludes the slot is there. `occupancy` counts the elements by slot.
bool hasRival(const Slot& slot, const Slot& containerSlot,
              const QHash<const Slot*, int>& occupancy);
/// The slots that have room for another element, the missing required ones first.
QList<const Slot*> openSlotsOf(const Node& container, const Slot& slot);

/// Whether the element is of a kind that takes a value, and has none.
bool lacksValue(const Node& element);

struct Completion {
    int filled = 0;
    int required = 0;

    bool operator==(const Completion&) const = default;
};

/// Counts the required values at and below a node, those of missing required elements included.
/// It remembers its counts, so after an edit it looks only at the containers that have changed.
class CompletionCounter
{
public:
    Completion count(const Node& node, const Slot& slot);

private:
    struct Counted {
        Node node;
        const Slot* slot = nullptr;
        Completion completion;
    };

    QHash<std::uint64_t, Counted> m_byLineage;
};

} // namespace nacre
