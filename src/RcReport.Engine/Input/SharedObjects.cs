using System.Collections.Concurrent;

namespace RcReport.Engine.Input;

/// <summary>What the readers of one file keep for each other and for its report: one object of each type.</summary>
internal sealed class SharedObjects
{
    private readonly ConcurrentDictionary<Type, object> objects = [];

    /// <summary>The object of this type, which is made when it is first asked for.</summary>
    public T Get<T>()
        where T : class, new() => (T)objects.GetOrAdd(typeof(T), _ => new T());
}
