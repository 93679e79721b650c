<script lang="ts"></script>

<svg viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="8" fill="#4338ca" />
  <path d="M9 25V14a7 7 0 0 1 14 0v11z" fill="#fff" />
  <path d="M13 25v-9a3 3 0 0 1 6 0v9z" fill="#f6b73c" />
</svg>

<style>
  svg {
    flex: none;
    width: 2em;
    height: 2em;
  }
</style>
