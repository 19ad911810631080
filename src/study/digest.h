/* What a station's searches found, kept without surfaces or wheels. While stiffness and traffic
 * stay the same, it stands in for them after an edit, and for the mirror girder of a symmetric
 * deck. */
#pragma once

#include "study/study.h"

/* Needs the outcome's detail. Digests are counted references, and never change. */
SwDigest *sw_digest_new(const SwOutcome *outcome);
SwDigest *sw_digest_ref(const SwDigest *digest);
void sw_digest_unref(SwDigest *digest);
/* Gives a blank outcome its sides and its cases. Their surfaces serve only for permanent loads, and
 * their placements have no lanes. */
void sw_digest_restore(const SwDigest *digest, gboolean mirrored, const SwBridgeResult *result,
                       SwOutcome *outcome);
/* The second step, once the outcome is settled. */
void sw_digest_accompany(const SwDigest *digest, SwOutcome *outcome);
