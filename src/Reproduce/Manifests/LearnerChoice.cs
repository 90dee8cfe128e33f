using Reproduce.Manifests.Keys;
using Reproduce.Methods;

namespace Reproduce.Manifests;

/// <summary>A learner as a manifest names it, the keys that it uses, and how it is made from them.</summary>
internal sealed record LearnerChoice<TLearner>(string Name, Key[] Keys, Func<Fields, TLearner> Read);

internal static class LearnerChoice
{
    /// <summary>A learner's key is idle if none of the methods that it is given for can use it.</summary>
    /// <param name="choice">The key that names the learner.</param>
    /// <param name="others">The keys of all its learners.</param>
    /// <param name="experiment">The manifest.</param>
    public static IEnumerable<IdleKey> IdleKeys<TLearner>(Key<LearnerChoice<TLearner>> choice, Key[] others, Fields experiment)
    {
        (string Reason, SourceLocation Cause)? WhyUnused(Key key, MethodEntry entry)
        {
            if (entry.Grid.Method is { Returns: Returns.Clusters or Returns.Classes } method)
            {
                return ($"{method.Name} finds its own {$"{method.Returns}".ToLowerInvariant()}", entry.Keys.Location);
            }

            var keys = entry.In(experiment);
            var learner = keys.Get(choice);
            var isUsed = key == choice || learner.Keys.Contains(key);
            return isUsed ? null : ($"the {choice.Name} {learner.Name} does not use it", keys.LocationOf(choice));
        }

        var idle = new List<IdleKey>();
        foreach (var key in others.Prepend(choice))
        {
            foreach (var sharing in experiment.Get(CommonKeys.Methods).GroupBy(entry => entry.In(experiment).LocationOf(key)))
            {
                var reasons = sharing.Select(entry => WhyUnused(key, entry)).ToList();
                if (!reasons.Contains(null))
                {
                    var (reason, cause) = reasons.MaxBy(one => one!.Value.Cause.IsOption)!.Value;
                    idle.AddRange(sharing.First().In(experiment).Idle(key, reason, cause));
                }
            }
        }

        return idle;
    }
}
