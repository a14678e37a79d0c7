#!/bin/sh
# Writes .env for docker-compose.yml into the current folder, with fresh secrets.
set -eu

fail() {
  echo "$1" >&2
  exit 1
}

secret() {
  od -An -v -N32 -tx1 /dev/urandom | tr -d ' \n'
}

usage='Usage: infra/write-env.sh [MAIL_DOMAIN [SERVER_NAME]], such as example.com mail.example.com'
[ $# -le 2 ] || fail "$usage"
for name; do
  case $name in
    *[!A-Za-z0-9.-]* | [.-]* | *[.-]) fail "$usage" ;;
    *.*) ;;
    *) fail "$usage" ;;
  esac
done
[ ! -e .env ] || fail '.env exists, and its secrets open your data, so it was left as it is.'

if [ $# -eq 0 ]; then
  server=localhost
  mail='MAILSTEAD_OUTBOUND=sandbox'
else
  server=${2:-mail.$1}
  mail="MAILSTEAD_DOMAIN=$1
MAILSTEAD_HOSTNAME=$server
# Or a relay, as smtps://user:password@host:465
MAILSTEAD_OUTBOUND=direct"
fi

umask 077
set -C
cat >.env <<END
# Every MAILSTEAD_ setting can go here. Keep a copy: no backup can be restored without MAILSTEAD_SECRET.
MAILSTEAD_PUBLIC_URL=https://$server
$mail

MAILSTEAD_API_KEY=rm_$(secret)
MAILSTEAD_ADMIN_KEY=$(secret)
MAILSTEAD_METRICS_TOKEN=$(secret)
MAILSTEAD_SECRET=$(secret)
POSTGRES_PASSWORD=$(secret)
REDIS_PASSWORD=$(secret)
S3_PASSWORD=$(secret)
END
echo "Wrote .env for https://$server. Next: docker compose up -d --build"
