"""Tells whether a folder lies on a network drive."""

import functools
import re
import sys
from pathlib import Path, PurePath, PurePosixPath

# Linux's names for file systems that another machine serves. A virtual machine's shared folders are among them.
_REMOTE = re.compile(
    r"nfs\d?|cifs|smb\w*|afs|ceph|coda|ncpfs|lustre|gpfs|beegfs|gfs2|ocfs2|9p|vboxsf|virtiofs|prl_fs|davfs"
    r"|fuse\.(sshfs|rclone|glusterfs|ceph\S*|gvfsd-fuse|s3fs|vmhgfs-fuse|kio-fuse)"
)
_DRIVE_REMOTE = 4


@functools.cache
def is_on_network(folder: Path) -> bool:
    """False where the system does not say."""
    try:
        folder = folder.resolve()
        if sys.platform == "win32":
            import ctypes

            return bool(ctypes.windll.kernel32.GetDriveTypeW(folder.anchor) == _DRIVE_REMOTE)
        if sys.platform == "linux":
            return is_remote_on_linux(folder, Path("/proc/self/mounts").read_text(errors="surrogateescape"))
        import subprocess

        mounts = subprocess.run(["/sbin/mount"], capture_output=True, text=True, errors="replace", check=False)
        return is_remote_on_mac(folder, mounts.stdout)
    except OSError:
        return False


def is_remote_on_linux(folder: PurePath, mounts: str) -> bool:
    """A line is "device place type …", with blanks in octal."""
    lines = re.findall(r"^\S+ (\S+) (\S+)", mounts, re.MULTILINE)
    places = {re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), place): kind for place, kind in lines}
    return bool(_REMOTE.fullmatch(_of_nearest(folder, places)))


def is_remote_on_mac(folder: PurePath, mounts: str) -> bool:
    """A line is "device on place (type, flag, …)", and every local drive has the flag "local"."""
    flags = _of_nearest(folder, dict(re.findall(r"^.+? on (/.*) \((.*)\)$", mounts, re.MULTILINE)))
    return bool(flags) and "local" not in flags.split(", ")


def _of_nearest(folder: PurePath, places: dict[str, str]) -> str:
    above = (PurePosixPath(each).as_posix() for each in (folder, *folder.parents))
    return next((places[place] for place in above if place in places), "")
