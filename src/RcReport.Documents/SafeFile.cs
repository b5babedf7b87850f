namespace RcReport.Documents;

/// <summary>Writes files so that none is ever left half written.</summary>
internal static class SafeFile
{
    private static readonly Lock Gate = new();

    /// <summary>Writes beside the target and then moves into place, so that a failure leaves the earlier file whole.</summary>
    /// <param name="path">The target.</param>
    /// <param name="bytes">Its contents.</param>
    /// <param name="overwrite">False to fail where the target exists.</param>
    public static void Write(string path, byte[] bytes, bool overwrite = true)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
        lock (Gate)
        {
            try
            {
                File.WriteAllBytes(temporary, bytes);
                File.Move(temporary, path, overwrite);
            }
            finally
            {
                if (File.Exists(temporary))
                {
                    File.Delete(temporary);
                }
            }
        }
    }

    /// <summary>For a process that is about to end: waits for the write in hand, and lets no other begin.</summary>
    public static void Close() => Gate.Enter();
}
