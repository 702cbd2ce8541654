#pragma once

#include "model/base/result.h"

#include <QStringList>

namespace nacre {

/// What a signer lets others change without breaking the signature. None of it is then signed.
struct SigningPolicy {
    bool attachments = false; ///< More may be added. Those that are there stay signed.
    bool thumbnail = false;
    bool properties = false;

    /// From "attachments", "thumbnail" and "properties", as scripts and signatures spell them.
    static Result<SigningPolicy> named(const QStringList& words);
    QStringList words() const;
    bool allowsChanges() const { return attachments || thumbnail || properties; }

    bool operator==(const SigningPolicy&) const = default;
};

} // namespace nacre
