#include "model/package/security/policy.h"

#include "model/base/tr.h"

namespace nacre {

Result<SigningPolicy> SigningPolicy::named(const QStringList& words)
{
    const SigningPolicy policy{words.contains("attachments"), words.contains("thumbnail"),
                               words.contains("properties")};
    for (const QString& word : words) {
        if (!policy.words().contains(word))
            return Failure{Tr::tr("A signature cannot allow “%1”. Choose from: %2.")
                               .arg(word, SigningPolicy{true, true, true}.words().join(", "))};
    }
    return policy;
}

QStringList SigningPolicy::words() const
{
    QStringList list;
    if (attachments)
        list.append("attachments");
    if (thumbnail)
        list.append("thumbnail");
    if (properties)
        list.append("properties");
    return list;
}

} // namespace nacre
