"""DPMAconnectPlus, the REST interface of DPMAregister."""
