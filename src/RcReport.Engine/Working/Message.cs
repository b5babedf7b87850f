namespace RcReport.Engine.Working;

/// <summary>
/// Something to say, without its words: a key into the language files and the values that fill it. An argument is the
/// user's text, a number, an <see cref="Amount"/>, an <see cref="IPlace"/>, another message, or a list of these.
/// </summary>
internal sealed record Message(string Key, params object[] Arguments)
{
    public bool Equals(Message? other) =>
        other is not null && Key == other.Key && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);
}
